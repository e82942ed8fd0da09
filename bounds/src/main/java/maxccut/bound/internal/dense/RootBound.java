package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.checker.internal.proof.Pieces;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@link Relaxation} on a graph that is too large to branch on, and proves what it
 * reaches.
 */
public final class RootBound {

  private final ScaledProblem problem;
  private final BestBound best;
  private final LongSupplier lowEnough;
  private final double proofSeconds;
  private final List<Double> values = new ArrayList<>();
  private @Nullable Relaxation relaxation;
  private double seconds;
  private double nextProof;

  /** It need not go below the given value. */
  public RootBound(ScaledProblem problem, BestBound best, LongSupplier lowEnough) {
    this.problem = problem;
    this.best = best;
    this.lowEnough = lowEnough;
    proofSeconds = Math.pow(problem.n, 3) / 6 / FACTOR_STEPS_PER_SECOND + 5e-4 * problem.n;
    nextProof = LEAST_PROOFS * proofSeconds;
  }

  /** Offers bounds now and then, and returns whether it converged or is of no use on this graph. */
  public boolean advance(BooleanSupplier pause, Deadline deadline) {
    int n = problem.n;
    if (relaxation == null) {
      boolean fits = n <= MOST_ROOT_VERTICES && 40L * n * n < Runtime.getRuntime().maxMemory();
      if (!fits || deadline.remainingSeconds() < LEAST_PROOFS * proofSeconds) {
        return true;
      }
      SplittableRandom random = new SplittableRandom(1);
      relaxation =
          new Relaxation(
              problem.graph, problem.c, WarmStart.random(problem.graph, problem.c, random), random);
    }
    while (best.bound() > lowEnough.getAsLong()) {
      Stopwatch clock = new Stopwatch();
      double latest = relaxation.round(deadline);
      values.add(latest);
      double roundSeconds = clock.seconds();
      seconds += roundSeconds;
      boolean converged =
          values.size() >= LEAST_ROUNDS
              && values.get(values.size() / 2) - latest
                  < PRECISION * Math.max(values.get(0) - latest, 1e-4 * Math.abs(latest));
      boolean last =
          deadline.remainingSeconds() < 1.5 * proofSeconds + 2.5 * DUAL_EFFORT * roundSeconds;
      boolean paused = pause.getAsBoolean();
      boolean due = seconds > (paused ? nextProof / 2 : nextProof);
      if ((converged || last || due) && latest < (double) best.bound()) {
        prove(relaxation, deadline);
        nextProof = PROOF_GROWTH * seconds;
      }
      if (converged || last || paused) {
        return converged;
      }
    }
    return true;
  }

  private void prove(Relaxation solved, Deadline deadline) {
    DualBound dual = solved.dualBound(DUAL_EFFORT, deadline);
    if (dual.estimate() < (double) best.bound()) {
      Iterator<Pieces> attempts = dual.attempts().iterator();
      while (attempts.hasNext() && !deadline.expired() && !best.offer(attempts.next(), deadline)) {
        // The next attempt has a larger shift.
      }
    }
  }
}
