package maxccut.bound;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import maxccut.bound.internal.cycles.CyclePacking;
import maxccut.bound.internal.patches.PatchBound;
import maxccut.bound.internal.patches.SweepOrder;
import maxccut.bound.internal.proof.Patch;
import maxccut.bound.internal.proof.Pieces;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.bound.internal.sdp.EliminationOrder;
import maxccut.bound.internal.sdp.SemidefiniteBound;
import maxccut.bound.internal.sdp.SemidefiniteRelaxation;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/**
 * Proves upper bounds for Max c-Cut.
 *
 * <pre>{@code
 * BoundResult result = UpperBounds.compute(graph, 3, Deadline.after(Duration.ofSeconds(60)));
 * Verdict verdict = Checker.check(graph, 3, result.certificate());
 * }</pre>
 *
 * <p>A narrow graph is solved exactly. On any other, a short trial of the cycle bound and of the
 * Frieze–Jerrum relaxation decides which goes first.
 */
public final class UpperBounds {
  private static final int MAX_EXACT_VERTICES = 2000;
  private static final double MAX_EXACT_STATES = 3e7;
  private static final int TRIAL_ROUNDS = 4;

  /** The cycles go first if they prove this many times the loss that the plain relaxation does. */
  private static final double CYCLE_LEAD = 1.1;

  private final ScaledProblem instance;
  private final BestBound incumbent;
  private final Deadline deadline;
  private Optional<String> notice = Optional.empty();

  private UpperBounds(ScaledProblem instance, Deadline deadline) {
    this.instance = instance;
    incumbent = new BestBound(instance);
    // A check that has passed its last look at the clock must still end in time.
    this.deadline = TimeShares.beforeChecking(deadline, instance, 0);
  }

  /**
   * Returns the best bound that can be proved by the deadline, on one thread. It is never above the
   * sum of the positive weights. Returns earlier once more time would gain next to nothing.
   *
   * @throws IllegalArgumentException if {@code c < 2}
   */
  public static BoundResult compute(WeightedGraph graph, int c, Deadline deadline) {
    if (c < 2) {
      throw new IllegalArgumentException("at least 2 colors are needed, not " + c);
    }
    Stopwatch stopwatch = new Stopwatch();
    UpperBounds bounds = new UpperBounds(new ScaledProblem(graph, c), deadline);
    StopReason reason = bounds.run() ? StopReason.COMPLETED : deadline.stopReason();
    return new BoundResult(
        new Certificate(Sha256.of(graph), c, bounds.incumbent.bound(), bounds.incumbent.pieces()),
        bounds.incumbent.method(),
        bounds.notice,
        reason,
        stopwatch.seconds());
  }

  /** Returns whether the methods converged. */
  private boolean run() {
    if (incumbent.bound() == 0 || solveExactly()) {
      return true;
    }
    CyclePacking cycles = new CyclePacking(instance, incumbent);
    cycles.settle(TRIAL_ROUNDS, TimeShares.share(deadline, 0.25));

    Optional<EliminationOrder> order =
        EliminationOrder.of(instance.graph, TimeShares.share(deadline, 0.4));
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
    Deadline trial = TimeShares.share(deadline, 0.25);
    relaxation.iterate(trial);
    relaxation.iterate(trial);
    double positive = instance.positiveWeight();
    boolean cyclesLead =
        positive - cycles.bound() > CYCLE_LEAD * Math.max(0, positive - relaxation.value());
    if (cyclesLead && !finish(cycles)) {
      return false;
    }
    return new SemidefiniteBound(instance, incumbent, relaxation, order.get()).run(deadline);
  }

  /** With two colors, cycles say all there is to say about a planar window. */
  private boolean finish(CyclePacking cycles) {
    return cycles.run(deadline) && (instance.c == 2 || PatchBound.run(instance, cycles, deadline));
  }

  private boolean solveExactly() {
    if (instance.n > MAX_EXACT_VERTICES) {
      return false;
    }
    Optional<int[]> order =
        SweepOrder.find(instance.graph, instance.c, 8, MAX_EXACT_STATES / 8, MAX_EXACT_STATES);
    if (order.isEmpty()) {
      return false;
    }
    LongStream.Builder weights = LongStream.builder();
    instance.graph.forEachEdge((u, v, weight) -> weights.add(weight));
    Patch whole =
        new Patch(order.get(), IntStream.range(0, instance.m).toArray(), weights.build().toArray());
    return incumbent.offer(
        new Pieces(0, List.of(), List.of(whole), null), TimeShares.share(deadline, 0.5));
  }
}
