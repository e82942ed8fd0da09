package maxccut.report.methods;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import maxccut.report.data.Published;
import maxccut.report.data.RunResult;

/**
 * The best value of an instance, among the folder's runs and the published figures.
 *
 * @param value in the user's terms: a cut's weight, or a model's objective
 * @param scale what a gap is a percentage of: the value's size, or if that is 0, the largest size
 *     of a run's value
 */
record BestKnown(BigDecimal value, boolean maximized, double scale) {
  /** Takes the runs of one instance. Returns nothing if none has a value. */
  static Optional<BestKnown> of(List<RunResult> runs) {
    List<BigDecimal> found =
        runs.stream().map(RunResult::userValue).filter(Objects::nonNull).toList();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    boolean maximized = isMaximized(runs);
    Stream<BigDecimal> published = Published.values(runs.get(0).key());
    BigDecimal best = Stream.concat(found.stream(), published).max(order(maximized)).orElseThrow();
    double scale =
        (best.signum() != 0 ? Stream.of(best) : found.stream())
            .mapToDouble(value -> value.abs().doubleValue())
            .filter(size -> size > 0)
            .max()
            .orElse(1);
    return Optional.of(new BestKnown(best, maximized, scale));
  }

  /** Returns false if one of the runs is on a model that is minimized. */
  static boolean isMaximized(List<RunResult> runs) {
    return runs.stream().allMatch(RunResult::isMaximized);
  }

  /** Returns the order of values from worst to best. */
  Comparator<BigDecimal> order() {
    return order(maximized);
  }

  static Comparator<BigDecimal> order(boolean maximized) {
    return maximized ? Comparator.naturalOrder() : Comparator.reverseOrder();
  }

  /** Returns by how much a value is worse, exactly. */
  BigDecimal shortfall(BigDecimal other) {
    return value.subtract(other).abs();
  }

  double percent(BigDecimal amount) {
    return 100 * amount.doubleValue() / scale;
  }
}
