package maxccut.heuristic.internal.strategy;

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

  /** The palette where there is no time for a race. */
  private static final int UNRACED_PALETTE = 4;

  /** A run takes this share of the budget, within the sweeps below. */
  private static final double SHARE = 0.02;

  private static final double FEWEST_SWEEPS = 15;
  private static final double MOST_SWEEPS = 500;

  /**
   * A palette is too small if its pilot is behind that of all colors by this much per vertex, in
   * units of the lowest temperature. That is so where heavy edges call for more colors.
   */
  private static final double HOPELESS = 0.3;

  /** A palette gains more from a long run than all colors do, so it may be behind by this much. */
  private static final double HEAD_START = 0.04;

  /** Two runs differ by chance by up to this, times the root of n and that temperature. */
  private static final double NOISE = 3;

  private PaletteRace() {}

  /** Returns the annealer with all colors, or one with fewer that promises more. */
  static Annealer choose(Workspace space, Annealer full, Budget budget) {
    WeightedGraph graph = space.graph();
    int c = space.colorCount();
    if (c <= PALETTES[0] || graph.positiveWeight() == graph.totalAbsWeight() || budget.isOver()) {
      return full;
    }
    double unit = graph.vertexCount() * full.coldest();
    double noise = NOISE * Math.sqrt(graph.vertexCount()) * full.coldest();
    long leastPilot = full.pilotValue() - (long) (HOPELESS * unit + noise);
    double work = Math.min(SHARE * budget.workLeft(), MOST_SWEEPS * full.sweepWork());
    if (work < FEWEST_SWEEPS * full.sweepWork()) {
      Annealer few = full.withPalette(UNRACED_PALETTE);
      return few.pilotValue() >= leastPilot ? few : full;
    }
    Annealer best = full;
    long bestValue = race(full, work, budget) - (long) (HEAD_START * unit + noise);
    for (int i = 0; i < PALETTES.length && PALETTES[i] < c && !budget.isOver(); i++) {
      Annealer annealer = full.withPalette(PALETTES[i]);
      if (annealer.pilotValue() >= leastPilot) {
        long value = race(annealer, work, budget);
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

  private static long race(Annealer annealer, double work, Budget budget) {
    return annealer.anneal(budget.atMost(work), 1).get(0).value();
  }
}
