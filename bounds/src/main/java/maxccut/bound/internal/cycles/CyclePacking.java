package maxccut.bound.internal.cycles;

import static maxccut.bound.internal.cycles.CycleTuning.*;

import java.util.function.BooleanSupplier;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.Polytope;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.bound.internal.relax.Trend;
import maxccut.search.Deadline;

/**
 * The cycle bound: the linear program over the {@link Polytope}, by the proximal point method. Each
 * step moves the fractional cut along the weights and projects it back.
 *
 * <p>The trees have a program of their own, {@code CutProgram}, which is quicker to a rough bound.
 * The search for patches reads the amounts and needs them steady: on that program, G32 and G72 with
 * c = 3 were at times left a unit short of a proof.
 */
public final class CyclePacking {

  private final ScaledProblem instance;
  private final BestBound incumbent;
  private final Polytope polytope;
  private final CycleSearch search;
  private final Trend trend = new Trend(PRECISION);
  private final double[] stride;
  private final double[] point;
  private double toll = FIRST_TOLL;

  public CyclePacking(ScaledProblem instance, BestBound incumbent) {
    this.instance = instance;
    this.incumbent = incumbent;
    polytope = new Polytope(instance);
    search = new CycleSearch(instance, true);
    stride = new double[instance.m];
    point = new double[instance.m];
    for (int e = 0; e < instance.m; e++) {
      stride[e] = STRIDE / instance.size[e];
      polytope.cut[e] = instance.weight[e] > 0 ? 1 : 0;
    }
  }

  public Polytope polytope() {
    return polytope;
  }

  public BestBound bestBound() {
    return incumbent;
  }

  /** Works until it is to pause. Returns whether it converged. */
  public boolean advance(BooleanSupplier pause, Deadline deadline) {
    Deadline working = TimeShares.beforeChecking(deadline, instance.m, 0);
    while (!working.expired()) {
      if (trend.stalled() || (toll <= LAST_TOLL && !incumbent.improvedBy(trend.goal()))) {
        return true;
      }
      round(working);
      offer(deadline);
      if (pause.getAsBoolean()) {
        break;
      }
    }
    return false;
  }

  /** Runs a number of rounds, and proves where they end. */
  public void settle(int rounds, Deadline deadline) {
    Deadline working = TimeShares.beforeChecking(deadline.share(SETTLING_SHARE), instance.m, 0);
    for (int round = 0; round < rounds && !working.expired(); round++) {
      round(working);
    }
    offer(deadline);
  }

  /** Has the present amounts checked, if they promise a lower bound. */
  public void offer(Deadline deadline) {
    if (incumbent.improvedBy(bound())) {
      incumbent.offer(polytope.pieces(), deadline);
    }
  }

  /** Adds violated cycles, and solves the linear program roughly. */
  public void round(Deadline deadline) {
    polytope.dropIdle();
    int added =
        search.separate(polytope, polytope.cut, toll, SEARCH_PER_EDGE * instance.m, deadline);
    if (added <= polytope.size() / FEW_ADDED) {
      toll = Math.max(LAST_TOLL, toll * (added == 0 ? TOLL_AFTER_NONE : TOLL_AFTER_FEW));
    }
    for (int step = 0; step < STEPS && !deadline.expired(); step++) {
      for (int e = 0; e < instance.m; e++) {
        point[e] = polytope.cut[e] + stride[e] * instance.weight[e];
      }
      polytope.project(point, stride, SWEEPS);
    }
    trend.add(value());
    trend.reached(bound());
  }

  /** Estimates the linear program's value, which the bound approaches from above. */
  public double value() {
    return instance.valueOf(polytope.cut);
  }

  /** Returns what the amounts prove, up to rounding. */
  public double bound() {
    return polytope.bound(instance.weight);
  }
}
