package maxccut.io;

import java.math.BigDecimal;
import java.util.Arrays;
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
  private static final int MOST_DIGITS = 1000;

  /** Checks that offset and scale are in range, and that the scale is not 0. */
  public ModelOptions {
    for (BigDecimal number : Arrays.asList(offset, scale)) {
      if (number != null
          && Math.max(number.precision(), Math.abs((long) number.scale())) > MOST_DIGITS) {
        throw new IllegalArgumentException(
            "--offset and --scale take at most " + MOST_DIGITS + " digits");
      }
    }
    if (scale != null && scale.signum() == 0) {
      throw new IllegalArgumentException("--scale must not be 0");
    }
  }

  /** Leaves the offset and the scale to the file. */
  public ModelOptions(@Nullable Problem problem, boolean maximize, boolean symmetric) {
    this(problem, maximize, symmetric, null, null);
  }

  /** Returns the options that leave it to the file, minimize, and count each entry once. */
  public static ModelOptions defaults() {
    return new ModelOptions(null, false, false);
  }
}
