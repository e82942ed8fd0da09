package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.util.function.BooleanSupplier;
import maxccut.bound.internal.cycles.CyclePacking;
import maxccut.bound.internal.patches.GapClosing;
import maxccut.bound.internal.patches.PatchBound;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Cycles, and patches where they leave a gap. Where a tree doubles with each place that has a gap,
 * this takes the places one by one.
 */
final class PatchMethod implements Racer {

  private record PatchStages(
      BestBound bound, CyclePacking cycles, GapClosing cores, PatchBound windows) {}

  private final BlockTask task;
  private final RootProof root;
  private @Nullable PatchStages stages;
  private boolean ended;

  PatchMethod(BlockTask task, RootProof root) {
    this.task = task;
    this.root = root;
  }

  static boolean suits(WeightedGraph graph) {
    return graph.edgeCount() <= MOST_EDGES_PER_VERTEX * (long) graph.vertexCount();
  }

  @Override
  public double firstSeconds() {
    return (task.c() == 2 ? DELAY_WITH_TWO_COLORS : 1)
        * PATCH_SECONDS_PER_EDGE
        * task.graph().edgeCount();
  }

  @Override
  public double expectedGap() {
    return task.c() == 2 ? GAP_WITH_TWO_COLORS : 0;
  }

  @Override
  public void advance(BooleanSupplier pause, Deadline deadline) {
    if (stages == null) {
      ScaledProblem problem = new ScaledProblem(task.graph(), task.c());
      BestBound bound = new BestBound(problem, root::offer);
      CyclePacking packing = new CyclePacking(problem, bound);
      stages =
          new PatchStages(
              bound,
              packing,
              new GapClosing(problem, packing, task.best()::coloring, task.best()::offer),
              new PatchBound(problem, packing));
    }
    if (!task.proves() && task.c() == 2) {
      ended = stages.cycles.advance(pause, deadline);
    } else if (stages.cores.hasGivenUp()) {
      ended = task.c() == 2 || stages.windows.advance(pause, deadline);
    } else {
      ended = stages.cores.advance(pause, deadline);
    }
  }

  /** Tells whether the gap still falls fast enough to close. */
  boolean isOnPace() {
    return stages != null && !stages.cores.hasGivenUp();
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
