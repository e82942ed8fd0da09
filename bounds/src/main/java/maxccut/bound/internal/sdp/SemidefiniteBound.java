package maxccut.bound.internal.sdp;

import static maxccut.bound.internal.sdp.SdpTuning.*;

import java.util.function.BooleanSupplier;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.bound.internal.relax.Trend;
import maxccut.checker.internal.proof.Pieces;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/** Runs the {@link SemidefiniteRelaxation}, and turns its best states into proofs now and then. */
public final class SemidefiniteBound {

  /** The estimated shift is too low, so these multiples are tried until one is accepted. */
  private static final double[] SHIFT_FACTORS = {1.03, 1.5, 4, 30};

  private record Candidate(Pieces inequalities, DualMatrix matrix, double shift, double bound) {}

  private final ScaledProblem instance;
  private final BestBound incumbent;
  private final SemidefiniteRelaxation relaxation;
  private final EliminationOrder order;
  private final Trend trend = new Trend(PRECISION);
  private @Nullable Candidate unproved;
  private Stopwatch sinceProof = new Stopwatch();

  public SemidefiniteBound(
      ScaledProblem instance,
      BestBound incumbent,
      SemidefiniteRelaxation relaxation,
      EliminationOrder order) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.relaxation = relaxation;
    this.order = order;
  }

  /** Works until it is to pause, and proves what it has. Returns whether it converged. */
  public boolean advance(BooleanSupplier pause, Deadline deadline) {
    Deadline working = TimeShares.beforeChecking(deadline, instance.m, order.seconds());
    boolean converged = false;
    boolean paused = false;
    while (!converged && !paused && !working.expired()) {
      relaxation.refine(working);
      relaxation.iterate(working);
      trend.add(relaxation.value());
      if (trend.rounds() % ROUNDS_PER_ESTIMATE == 0 || working.expired()) {
        estimate(deadline);
        double goal = trend.goal();
        if (sinceProof.seconds() > 8 * order.seconds()
            || (unproved != null && unproved.bound < goal)) {
          prove(deadline);
        }
        converged = !working.expired() && (!incumbent.improvedBy(goal) || trend.stalled());
        paused = pause.getAsBoolean();
      }
    }
    prove(deadline);
    return converged;
  }

  private void estimate(Deadline deadline) {
    if (!incumbent.improvedBy(relaxation.value())) {
      return;
    }
    DualMatrix matrix = relaxation.matrix();
    double shift = matrix.estimateShift(deadline);
    double bound = relaxation.polytopeBound() + matrix.cap(shift);
    trend.reached(bound);
    if (incumbent.improvedBy(bound) && (unproved == null || bound < unproved.bound)) {
      unproved = new Candidate(relaxation.polytope().pieces(), matrix, shift, bound);
    }
  }

  private void prove(Deadline deadline) {
    Candidate candidate = unproved;
    if (candidate == null) {
      return;
    }
    for (double factor : SHIFT_FACTORS) {
      double shift = factor * (candidate.shift + MIN_SHIFT);
      if (deadline.expired()
          || incumbent.offer(
              candidate.inequalities.with(candidate.matrix.rounded(shift, order.vertices())),
              deadline)) {
        break;
      }
    }
    unproved = null;
    sinceProof = new Stopwatch();
  }
}
