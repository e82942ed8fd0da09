package maxccut.io;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the entries of a file make a {@link QuadraticModel}.
 *
 * @param problem null for a file that says what it is, or for a plain graph
 * @param maximize whether the objective is to be large; by default it is to be small
 * @param symmetric whether an entry off the diagonal stands for its mirror image too
 * @param offset the constant of the objective, in place of the file's; null for the file's, or 0
 * @param scale what the entries and the offset are multiplied by, in place of the file's; null for
 *     the file's, or 1
 */
public record ModelOptions(
    @Nullable Problem problem,
    boolean maximize,
    boolean symmetric,
    @Nullable BigDecimal offset,
    @Nullable BigDecimal scale) {

  /** Leaves the offset and the scale to the file. */
  public ModelOptions(@Nullable Problem problem, boolean maximize, boolean symmetric) {
    this(problem, maximize, symmetric, null, null);
  }

  /** Returns the options that leave it to the file, minimize, and count each entry once. */
  public static ModelOptions defaults() {
    return new ModelOptions(null, false, false);
  }

  /** Returns options for reading that say this too. */
  ReadOptions addedTo(ReadOptions options) {
    Map<ReadFlag, String> flags = new EnumMap<>(ReadFlag.class);
    flags.put(ReadFlag.PROBLEM, problem == null ? "" : problem.name());
    flags.put(ReadFlag.MAXIMIZE, maximize ? "true" : "");
    flags.put(ReadFlag.SYMMETRIC, symmetric ? "true" : "");
    flags.put(ReadFlag.OFFSET, Objects.toString(offset, ""));
    flags.put(ReadFlag.SCALE, Objects.toString(scale, ""));
    flags.values().removeIf(String::isEmpty);
    return options.with(flags);
  }
}
