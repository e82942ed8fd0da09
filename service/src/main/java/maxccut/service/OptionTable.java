package maxccut.service;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The options of one operation, in the order of its help. Those that several share stand here. */
final class OptionTable {
  private static final int LARGEST_EXPONENT = 2000;

  static final RequestOption<Long> SEED =
      RequestOption.whole(
          "seed",
          "S",
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          "The seed of all random choices (default: 1).");

  static final RequestOption<Long> THREADS =
      RequestOption.whole(
          "threads",
          "N",
          1,
          4096,
          "Threads, which the graphs of a batch share (default: all cores; for improve, 1). MOH and the paper's engine use one.");

  static final RequestOption<BigDecimal> TARGET =
      RequestOption.decimal(
          "target",
          "VALUE",
          target -> Math.abs((long) target.scale()) <= LARGEST_EXPONENT,
          "a finite number, and not out of range",
          "Stop at this value or objective, and report the time to it.");

  private final List<RequestOption<?>> options;

  OptionTable(RequestOption<?>... shared) {
    options = new ArrayList<>(List.of(shared));
  }

  <T> RequestOption<T> declare(RequestOption<T> option) {
    options.add(option);
    return option;
  }

  List<RequestOption<?>> all() {
    return List.copyOf(options);
  }
}
