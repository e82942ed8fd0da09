package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import maxccut.checker.internal.proof.Pieces;

/**
 * A bound that is ready for the checker but for one number: how far the matrix's diagonal is
 * raised. Values are those of the relaxation's graph.
 *
 * @param unshifted the bound if the matrix needed no shift
 * @param perShift what a unit of shift adds to it
 * @param estimatedShift the shift that seems to be needed; rather too low than too high
 */
public record DualBound(
    double unshifted, double perShift, double estimatedShift, DoubleFunction<Pieces> pieces) {
  /** The estimate is too low, so these multiples are tried until one is accepted. */
  private static final double[] MARGINS = {1.03, 1.3, 3, 30};

  public double estimate() {
    return unshifted + perShift * (MARGINS[0] * estimatedShift + LEAST_SHIFT);
  }

  /** Returns the pieces with the most room that still stay below a goal above the estimate. */
  public Pieces below(double goal) {
    return pieces.apply((0.1 * estimate() + 0.9 * goal - unshifted) / perShift);
  }

  /** Returns ever weaker pieces, of which the first that the checker accepts is the best. */
  public Stream<Pieces> attempts() {
    return Arrays.stream(MARGINS)
        .mapToObj(margin -> pieces.apply(margin * (estimatedShift + LEAST_SHIFT)));
  }
}
