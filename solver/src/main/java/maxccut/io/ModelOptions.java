package maxccut.io;

import org.jspecify.annotations.Nullable;

/**
 * How the entries of a file make a {@link QuadraticModel}.
 *
 * @param problem null for a file that says what it is, or for a plain graph
 * @param maximize whether the objective is to be large; by default it is to be small
 * @param symmetric whether an entry off the diagonal stands for its mirror image too
 */
public record ModelOptions(@Nullable Problem problem, boolean maximize, boolean symmetric) {
  /** Returns the options that leave it to the file, minimize, and count each entry once. */
  public static ModelOptions defaults() {
    return new ModelOptions(null, false, false);
  }
}
