package maxccut.bound.internal.strategy;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import maxccut.bound.internal.cycles.CyclePacking;
import maxccut.bound.internal.dense.RootBound;
import maxccut.bound.internal.patches.PatchBound;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.bound.internal.sdp.EliminationOrder;
import maxccut.bound.internal.sdp.SemidefiniteBound;
import maxccut.bound.internal.sdp.SemidefiniteRelaxation;
import maxccut.bound.internal.wide.WideProgram;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/**
 * Lowers the bound of a whole graph, without branching. A short trial of the cycle bound and of the
 * Frieze–Jerrum relaxation decides which goes first.
 */
public final class BoundSearch {
  /**
   * Enough rounds to see whether cycles lead. On a dense graph, where they do not, each is dear.
   */
  private static final int TRIAL_ROUNDS = 4;

  /** The most of the time that a trial may take, so that a huge graph leaves some for its bound. */
  private static final double TRIAL_SHARE = 0.25;

  /** The same for the elimination order. One that takes longer is too dense to factor anyway. */
  private static final double ORDER_SHARE = 0.4;

  /** The same for an exact solution, whose failure must leave time for a relaxation. */
  private static final double EXACT_SHARE = 0.5;

  /** The same for the order of its vertices. */
  private static final double EXACT_ORDER_SHARE = 0.03;

  /** An exact solution that takes no longer than this needs no better order. */
  private static final double QUICK_SECONDS = 0.01;

  /** The cycles go first if they prove this many times the loss that the plain relaxation does. */
  private static final double CYCLE_LEAD = 1.1;

  private final ScaledProblem instance;
  private final BestBound incumbent;
  private final LongSupplier bestValue;
  private final Deadline deadline;
  private Optional<String> notice = Optional.empty();

  /** The search need not go below the best value of a coloring. */
  public BoundSearch(
      ScaledProblem instance, BestBound incumbent, LongSupplier bestValue, Deadline deadline) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.bestValue = bestValue;
    // A check that has passed its last look at the clock must still end in time.
    this.deadline = TimeShares.beforeChecking(deadline, instance, 0);
  }

  /** Returns what the user should know about the bound. */
  public Optional<String> notice() {
    return notice;
  }

  /** Returns whether the bound is now the optimum, which a narrow graph gives away. */
  public boolean solveExactly() {
    if (incumbent.bound() <= bestValue.getAsLong()) {
      return true;
    }
    Deadline ordering = TimeShares.share(deadline, EXACT_ORDER_SHARE);
    WideProgram program = new WideProgram(instance.graph, instance.c, ordering);
    while (program.seconds() > QUICK_SECONDS && program.mayImprove() && !ordering.expired()) {
      program.refine(ordering);
    }
    return program.seconds() < EXACT_SHARE * deadline.remainingSeconds()
        && ((program.seconds() > QUICK_SECONDS
                && CutBound.run(instance, incumbent, headStart(program)))
            || incumbent.offer(program.pieces(), deadline));
  }

  /** Cycles may well be done long before the dynamic program. */
  private Deadline headStart(WideProgram program) {
    return deadline.atMost(Duration.ofNanos((long) (1e9 * program.seconds())));
  }

  /** Returns whether the relaxations converged. */
  public boolean relax() {
    if (CutBound.run(instance, incumbent, deadline)) {
      return true;
    }
    CyclePacking cycles = new CyclePacking(instance, incumbent);
    cycles.settle(TRIAL_ROUNDS, TimeShares.share(deadline, TRIAL_SHARE));
    Optional<EliminationOrder> order =
        EliminationOrder.of(instance.graph, TimeShares.share(deadline, ORDER_SHARE)::expired);
    if (deadline.stopReason() == StopReason.INTERRUPTED) {
      return false;
    }
    if (order.isEmpty() || order.get().seconds() > deadline.remainingSeconds() / 2) {
      notice =
          Optional.of(
              "the graph is too large to factor within this time and memory, so the bound does"
                  + " without the semidefinite relaxation; it is proved, but may be weak");
      return finish(cycles);
    }
    SemidefiniteRelaxation relaxation = new SemidefiniteRelaxation(instance);
    Deadline trial = TimeShares.share(deadline, TRIAL_SHARE);
    relaxation.iterate(trial);
    relaxation.iterate(trial);
    double positive = instance.positiveWeight();
    boolean sparse = instance.m <= PatchMethod.MOST_EDGES_PER_VERTEX * (long) instance.n;
    // On a sparse graph, long cycles are still to come after the trial, so any lead is enough.
    boolean cyclesLead =
        positive - cycles.bound()
            > (sparse ? 1 : CYCLE_LEAD) * Math.max(0, positive - relaxation.value());
    if (cyclesLead && !finish(cycles)) {
      return false;
    }
    long ofCycles = incumbent.bound();
    if (!new SemidefiniteBound(instance, incumbent, relaxation, order.get())
        .advance(() -> false, deadline)) {
      return false;
    }
    // Where the matrix adds nothing to the cycles, as on grids, all pairs would add nothing either.
    return (cyclesLead && incumbent.bound() == ofCycles && sparse)
        || new RootBound(instance, incumbent, bestValue).advance(() -> false, deadline);
  }

  /** With two colors, cycles say all there is to say about a planar window. */
  private boolean finish(CyclePacking cycles) {
    return cycles.run(deadline) && (instance.c == 2 || PatchBound.run(instance, cycles, deadline));
  }
}
