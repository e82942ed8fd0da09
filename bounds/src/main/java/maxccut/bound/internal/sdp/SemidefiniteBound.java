package maxccut.bound.internal.sdp;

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

  /** Progress below this share of the value ends the search. Less costs many rounds for a unit. */
  private static final double PRECISION = 2e-4;

  /** An estimate costs about a round. Rarer ones miss the best states. */
  private static final int ROUNDS_PER_ESTIMATE = 3;

  /** The estimated shift is too low, so these multiples are tried until one is accepted. */
  private static final double[] SHIFT_FACTORS = {1.03, 1.5, 4, 30};

  /** Even an exact solution needs this much room for the rounding of its entries. */
  private static final double MIN_SHIFT = 1e-6;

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
    Deadline working = TimeShares.beforeChecking(deadline, instance, order.seconds());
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
