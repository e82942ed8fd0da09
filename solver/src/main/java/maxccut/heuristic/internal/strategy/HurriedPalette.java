package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.replica.Annealed;
import maxccut.heuristic.internal.replica.ReplicaAnnealing;
import maxccut.internal.searching.ColoringState;

/**
 * The search for a signed graph with many colors, where even the pilots of a {@link PaletteRace}
 * would take most of the time. It anneals with four colors, and then offers each vertex all.
 */
final class HurriedPalette {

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
            space.graph(), PALETTE, space.random().nextLong(), budget.share(HURRIED_PILOT_SHARE));
    budget.charge(annealing.pilot().work());
    Budget run = budget.share(ANNEALING_SHARE);
    Annealed found =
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
