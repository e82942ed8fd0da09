package maxccut.bound.internal.strategy;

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
  /** Planar graphs and grids have at most so many edges, and cycles and patches can close them. */
  private static final int MOST_EDGES_PER_VERTEX = 3;

  /** The first rounds of its linear program, and a pass. */
  private static final double SECONDS_PER_EDGE = 2e-5;

  /** With two colors it counts as this many times as dear, so that the cycle tree goes first. */
  private static final double DELAY_WITH_TWO_COLORS = 4;

  /** With two colors cycles alone close a planar graph, and patches seldom add to them. */
  private static final double GAP_WITH_TWO_COLORS = 0.05;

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
        * SECONDS_PER_EDGE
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
