package maxccut.heuristic.internal.strategy;

import java.util.Arrays;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.Annealing;
import maxccut.heuristic.internal.anneal.Kernel;
import maxccut.heuristic.internal.exact.RegionSearch;
import maxccut.heuristic.internal.exact.RegionSearch.Proposal;
import maxccut.internal.ColoringState;

/**
 * Divides a budget between annealing and exact regions. Which of them pays depends on the graph:
 * regions on one that falls apart along small cuts, annealing on one that does not. The graph alone
 * decides: a race between the two would be won by whichever the JVM compiles first.
 */
public final class CoreStrategy {
  /** Regions give a fair coloring while the JVM is still compiling the vector kernel. */
  private static final double OPENING_SHARE = 0.01;

  /** Longer, they would only delay the annealer, which soon does better. */
  private static final int OPENING_COVERS = 1;

  /**
   * Crossover pays if a region holds this much of its vertices' neighbors. Grids have 0.7 and more,
   * sparse random graphs 0.5 and less.
   */
  private static final double LEAST_ENCLOSURE = 0.6;

  /** The sweeps of the first run: about the fewest that beat a greedy search by far. */
  private static final double FIRST_SWEEPS = 150;

  /**
   * Runs grow by this factor, so that a good coloring is there early. Without a target they stop at
   * a small share of the budget, since one long run does better than many short ones.
   */
  private static final double GROWTH = 3;

  private static final double LONGEST_EARLY_SHARE = 0.04;
  private static final double MAIN_SHARE = 0.99;

  /** Regions end once they have contained each vertex about this often without a gain. */
  private static final int COVERS_IN_VAIN = 20;

  private CoreStrategy() {}

  public static void run(
      Workspace space, Kernel kernel, int lanes, Budget budget, boolean hasTarget) {
    recolorRegions(space, budget.share(OPENING_SHARE), OPENING_COVERS);
    Annealing annealing = new Annealing(space, kernel, lanes, budget);
    if (new RegionSearch(space.graph(), space.colorCount(), space.random()).enclosure()
        >= LEAST_ENCLOSURE) {
      new Evolution(space, annealing, hasTarget).evolve(budget);
      return;
    }
    double longest = (hasTarget ? 1 / GROWTH : LONGEST_EARLY_SHARE) * budget.left();
    for (double sweeps = FIRST_SWEEPS;
        annealing.costOf(sweeps) < longest && !budget.isOver();
        sweeps *= GROWTH) {
      annealing.anneal(budget.atMost(annealing.costOf(sweeps)));
    }
    annealing.anneal(budget.share(MAIN_SHARE));
    recolorRegions(space, budget, Integer.MAX_VALUE);
  }

  /** The threads solve a region each for the same coloring, and then take turns to apply it. */
  private static void recolorRegions(Workspace space, Budget budget, int mostCovers) {
    ColoringState state = new ColoringState(space.graph(), space.incumbent().coloring());
    RegionSearch[] searches = new RegionSearch[space.threads()];
    Arrays.setAll(
        searches, i -> new RegionSearch(space.graph(), space.colorCount(), space.random().split()));
    Proposal[] proposals = new Proposal[searches.length];
    long patience = (long) COVERS_IN_VAIN * space.graph().vertexCount();
    long left = (long) mostCovers * space.graph().vertexCount();
    for (long inVain = 0; inVain < patience && left > 0 && !budget.isOver(); ) {
      space.crew().run(searches.length, i -> proposals[i] = searches[i].propose(state));
      for (int i = 0; i < searches.length; i++) {
        long before = state.value();
        proposals[i].applyTo(state);
        inVain = state.value() > before ? 0 : inVain + proposals[i].ballSize();
        left -= proposals[i].ballSize();
        budget.charge(searches[i].takeWork() / searches.length);
      }
    }
    space.incumbent().offer(state.snapshot().toArray());
  }
}
