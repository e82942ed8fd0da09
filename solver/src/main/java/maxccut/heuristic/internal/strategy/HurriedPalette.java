package maxccut.heuristic.internal.strategy;

import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.WorkedColors;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.replica.ReplicaAnnealing;
import maxccut.internal.searching.ColoringState;

/**
 * The search for a signed graph with many colors, where even the pilots of a {@link PaletteRace}
 * would take most of the time. It anneals with four colors, and then offers each vertex all.
 */
final class HurriedPalette {
  private static final int PALETTE = 4;

  /** Less work than this for each edge is about 100 sweeps with all colors. */
  private static final double WORK_PER_EDGE = 2000;

  /** Edges this much above the mean weight are constraints, which may need all colors. */
  private static final double HEAVY = 1000;

  private static final double PILOT_SHARE = 0.15;
  private static final double ANNEALING_SHARE = 0.85;
  private static final int GREEDY_SWEEPS = 3;

  private HurriedPalette() {}

  static boolean suits(Workspace space, Budget budget) {
    WeightedGraph graph = space.graph();
    return space.colorCount() > 2 * PALETTE
        && budget.workLeft() < WORK_PER_EDGE * graph.edgeCount()
        && graph.positiveWeight() < 0.75 * graph.totalAbsWeight()
        && graph.maxAbsWeight() < HEAVY * graph.totalAbsWeight() / graph.edgeCount();
  }

  static void search(Workspace space, Budget budget) {
    ReplicaAnnealing annealing =
        new ReplicaAnnealing(
            space.graph(), PALETTE, space.random().nextLong(), budget.share(PILOT_SHARE));
    budget.charge(annealing.pilot().work());
    Budget run = budget.share(ANNEALING_SHARE);
    WorkedColors found =
        run.workLeft() < annealing.pilot().work()
            ? annealing.pilot()
            : annealing.anneal(space.random().nextLong(), Double.POSITIVE_INFINITY, run);
    ColoringState state =
        new ColoringState(space.graph(), Coloring.of(space.colorCount(), found.colors()));
    for (int sweep = 0;
        sweep < GREEDY_SWEEPS && (sweep == 0 || budget.secondsLeft() > 0);
        sweep++) {
      state.sweepGreedily();
    }
    space.incumbent().offer(state.snapshot().toArray());
  }
}
