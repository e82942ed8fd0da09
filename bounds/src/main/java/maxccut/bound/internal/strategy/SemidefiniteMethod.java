package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import maxccut.bound.internal.dense.RootBound;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.sdp.EliminationOrder;
import maxccut.bound.internal.sdp.SemidefiniteBound;
import maxccut.bound.internal.sdp.SemidefiniteRelaxation;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The semidefinite relaxation of a large block, without branching: first with inequalities on its
 * edges, and then on all pairs.
 */
final class SemidefiniteMethod implements Racer {

  private record SemidefiniteStages(
      BestBound bound, SemidefiniteBound onEdges, RootBound onPairs) {}

  private final BlockTask task;
  private final RootProof root;
  private @Nullable SemidefiniteStages stages;
  private boolean edgesDone;
  private boolean ended;

  SemidefiniteMethod(BlockTask task, RootProof root) {
    this.task = task;
    this.root = root;
  }

  @Override
  public double firstSeconds() {
    return LEAST_SECONDS + MATRIX_SECONDS_PER_EDGE * task.graph().edgeCount();
  }

  @Override
  public double expectedGap() {
    return EXPECTED_GAP;
  }

  @Override
  public void advance(BooleanSupplier pause, Deadline deadline) {
    if (stages == null) {
      prepare(pause, deadline);
    }
    if (stages != null && !edgesDone) {
      edgesDone = stages.onEdges.advance(pause, deadline);
      // Where the matrix adds nothing to the cycles, as on grids, all pairs would add nothing
      // either.
      ended =
          edgesDone && !task.proves() && PatchMethod.suits(task.graph()) && bound() > root.bound();
    }
    if (stages != null && edgesDone && !ended && !pause.getAsBoolean()) {
      ended = stages.onPairs.advance(pause, deadline);
    }
  }

  /** An order that takes longer than this turn is sought afresh in the next, which is longer. */
  private void prepare(BooleanSupplier pause, Deadline deadline) {
    Optional<EliminationOrder> order =
        EliminationOrder.of(task.graph(), () -> pause.getAsBoolean() || deadline.expired());
    if (order.isEmpty() || order.get().seconds() > deadline.remainingSeconds() / 2) {
      ended = order.isPresent() || !pause.getAsBoolean();
      return;
    }
    ScaledProblem problem = new ScaledProblem(task.graph(), task.c());
    BestBound bound = new BestBound(problem, root::offer);
    stages =
        new SemidefiniteStages(
            bound,
            new SemidefiniteBound(problem, bound, new SemidefiniteRelaxation(problem), order.get()),
            new RootBound(problem, bound, task.goal()::value));
  }

  /** Tells whether it has given up on factoring the graph. */
  boolean isTooLarge() {
    return ended && stages == null;
  }

  /** Tells whether it has had no time to order the graph, or has given up. */
  boolean lacksOrder() {
    return stages == null;
  }

  @Override
  public boolean hasEnded() {
    return ended;
  }

  @Override
  public long bound() {
    return stages == null ? Long.MAX_VALUE : stages.bound.bound();
  }
}
