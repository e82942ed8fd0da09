package maxccut.bound.internal.dense;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.checker.internal.proof.Pieces;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;

/**
 * Runs the {@link Relaxation} on a graph that is too large to branch on, and proves what it
 * reaches.
 */
public final class RootBound {
  /** The matrices over all pairs take 16 n² bytes, and the checker factors one in n³/6 steps. */
  private static final int MOST_VERTICES = 5000;

  /**
   * About half the checker's measured speed, so that a last proof ends in time on a busy machine.
   */
  private static final double FACTOR_STEPS_PER_SECOND = 1.2e9;

  /** With less time than so many proofs take, the relaxation does not get beyond the cycles. */
  private static final int LEAST_PROOFS = 6;

  /** Large programs need more steps before their dual can be read off. */
  private static final int DUAL_EFFORT = 6;

  /** It has converged once half of its rounds have gained less than this share of all. */
  private static final double PRECISION = 0.004;

  /** The first rounds are too erratic to tell. */
  private static final int LEAST_ROUNDS = 30;

  private RootBound() {}

  /** Offers bounds now and then, and returns whether it converged or is of no use on this graph. */
  public static boolean run(
      ScaledProblem problem, BestBound best, LongSupplier bestValue, Deadline deadline) {
    int n = problem.n;
    double proofSeconds = Math.pow(n, 3) / 6 / FACTOR_STEPS_PER_SECOND + 5e-4 * n;
    boolean fits = n <= MOST_VERTICES && 40L * n * n < Runtime.getRuntime().maxMemory();
    if (!fits || deadline.remainingSeconds() < LEAST_PROOFS * proofSeconds) {
      return true;
    }
    SplittableRandom random = new SplittableRandom(1);
    Relaxation relaxation =
        new Relaxation(problem.graph, problem.c, WarmStart.random(problem.graph, random), random);
    List<Double> values = new ArrayList<>();
    Stopwatch clock = new Stopwatch();
    double nextProof = LEAST_PROOFS * proofSeconds;
    while (best.bound() > bestValue.getAsLong()) {
      double before = clock.seconds();
      values.add(relaxation.round(deadline));
      double roundSeconds = clock.seconds() - before;
      double latest = values.get(values.size() - 1);
      boolean converged =
          values.size() >= LEAST_ROUNDS
              && values.get(values.size() / 2) - latest
                  < PRECISION * Math.max(values.get(0) - latest, 1e-4 * Math.abs(latest));
      boolean last =
          deadline.remainingSeconds() < 1.5 * proofSeconds + 2.5 * DUAL_EFFORT * roundSeconds;
      if ((converged || last || clock.seconds() > nextProof) && latest < (double) best.bound()) {
        DualBound dual = relaxation.dualBound(DUAL_EFFORT, deadline);
        if (dual.estimate() < (double) best.bound()) {
          Iterator<Pieces> attempts = dual.attempts().iterator();
          while (attempts.hasNext()
              && !deadline.expired()
              && !best.offer(attempts.next(), deadline)) {
            // The next attempt has a larger shift.
          }
        }
        nextProof = 3 * clock.seconds();
      }
      if (converged || last) {
        return converged;
      }
    }
    return true;
  }
}
