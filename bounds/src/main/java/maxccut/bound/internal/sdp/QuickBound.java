package maxccut.bound.internal.sdp;

import static maxccut.bound.internal.sdp.SdpTuning.*;

import java.util.stream.IntStream;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.Polytope;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.search.Deadline;

/**
 * The plain semidefinite bound of a small graph, roughly. It runs so little code that even a JVM
 * that has just started has it within a fraction of a second.
 */
public final class QuickBound {
  private QuickBound() {}

  public static void offer(ScaledProblem problem, BestBound best, Deadline deadline) {
    UnitVectors vectors = new UnitVectors(problem, QUICK_RANK);
    double[] noStiffness = new double[problem.m];
    for (int sweep = 0; sweep < QUICK_SWEEPS && !deadline.expired(); sweep++) {
      vectors.sweep(problem.weight, noStiffness);
    }
    DualMatrix matrix = new DualMatrix(problem, problem.weight, vectors);
    double shift = QUICK_MARGIN * (matrix.estimateShift(deadline) + MIN_SHIFT);
    best.offer(
        new Polytope(problem)
            .pieces()
            .with(matrix.rounded(shift, IntStream.range(0, problem.n).toArray())),
        deadline);
  }
}
