package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;

/**
 * Chooses how many of the colors to anneal with. Negative edges want few clusters, which a few
 * colors in vector lanes find far sooner than many do. So palettes of growing size each get a short
 * run of the same work, until one does worse than the last.
 */
final class PaletteRace {
  /** Fewer than six colors lead in a short run, but lose a long one even on sparse graphs. */
  private static final int[] PALETTES = {6, 8, 12, 16, 24, 32, 48, 64};

  private PaletteRace() {}

  /** Returns the annealer with all colors, or one with fewer that promises more. */
  static Annealer choose(Workspace space, Annealer full, Budget budget) {
    WeightedGraph graph = space.graph();
    int c = space.colorCount();
    if (c <= PALETTES[0]
        || full.hasMatrix()
        || graph.positiveWeight() == graph.totalAbsWeight()
        || budget.isOver()) {
      return full;
    }
    double unit = graph.vertexCount() * full.coldest();
    double noise = NOISE * Math.sqrt(graph.vertexCount()) * full.coldest();
    long leastPilot = full.pilotValue() - (long) (HOPELESS * unit + noise);
    double work = Math.min(SHARE * budget.workLeft(), MOST_RACE_SWEEPS * full.sweepWork());
    if (work < FEWEST_SWEEPS * full.sweepWork()) {
      Annealer few = full.withPalette(UNRACED_PALETTE);
      return few.pilotValue() >= leastPilot ? few : full;
    }
    Annealer best = full;
    long bestValue = full.bestOf(work, budget) - (long) (HEAD_START * unit + noise);
    for (int i = 0; i < PALETTES.length && PALETTES[i] < c && !budget.isOver(); i++) {
      Annealer annealer = full.withPalette(PALETTES[i]);
      if (annealer.pilotValue() >= leastPilot) {
        long value = annealer.bestOf(work, budget);
        if (value < bestValue || (value == bestValue && best != full)) {
          break;
        }
        best = annealer;
        bestValue = value;
      }
      if (!annealer.offersAllColors()) {
        break;
      }
    }
    return best;
  }
}
