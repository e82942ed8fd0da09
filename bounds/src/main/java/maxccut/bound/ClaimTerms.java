package maxccut.bound;

import java.math.BigDecimal;

/**
 * How a bound on a graph of integers becomes a certificate's claim about the user's weights: it is
 * divided by 10<sup>decimals</sup>, and the margin is added.
 *
 * @param decimals the power of ten by which the user's weights were multiplied
 * @param margin the most by which rounding them has changed any value, in the user's units
 * @param cutForm whether the graph only stands for the user's problem, as for a QUBO model. The
 *     certificate then says that its bound is on that graph's cut, and not on the objective.
 */
public record ClaimTerms(int decimals, BigDecimal margin, boolean cutForm) {
  /** The terms of a graph whose weights are the user's own. */
  public static final ClaimTerms WHOLE = new ClaimTerms(0, BigDecimal.ZERO, false);

  /** Refuses a negative margin with an {@link IllegalArgumentException}. */
  public ClaimTerms {
    if (margin.signum() < 0) {
      throw new IllegalArgumentException("negative margin: " + margin);
    }
  }

  BigDecimal claimOf(long bound) {
    return BigDecimal.valueOf(bound, decimals).add(margin);
  }
}
