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
 * regions on one that falls apart along small cuts, annealing on one that does not. Where regions
 * stand a chance both get a trial, and the one that does better gets the rest.
 */
public final class CoreSearch {
  /** Regions give a fair coloring while the JVM is still compiling the vector kernel. */
  private static final double OPENING_SHARE = 0.01;

  /** Crossover stands no chance if a region holds less than this of its vertices' neighbors. */
  private static final double LEAST_ENCLOSURE = 0.55;

  /** Crossover's trial is the longer one, as it must first fill its pool, and can go on from it. */
  private static final double CROSSOVER_TRIAL_SHARE = 0.25;

  private static final double ANNEALING_TRIAL_SHARE = 0.12;
  private static final double MAIN_SHARE = 0.99;

  /** Regions end once they have contained each vertex about this often without a gain. */
  private static final int COVERS_IN_VAIN = 20;

  private CoreSearch() {}

  public static void run(Workspace space, Kernel kernel, int lanes, Budget budget) {
    recolorRegions(space, budget.share(OPENING_SHARE));
    Annealing annealing = new Annealing(space, kernel, lanes, budget);
    RegionSearch regions = new RegionSearch(space.graph(), space.colorCount(), space.random());
    if (regions.enclosure() >= LEAST_ENCLOSURE) {
      Evolution evolution = new Evolution(space, annealing);
      evolution.evolve(budget.share(CROSSOVER_TRIAL_SHARE));
      long evolved = space.incumbent().value();
      if (annealing.anneal(budget.share(ANNEALING_TRIAL_SHARE)) <= evolved) {
        evolution.evolve(budget);
        return;
      }
    }
    annealing.anneal(budget.share(MAIN_SHARE));
    recolorRegions(space, budget);
  }

  /** The threads solve a region each for the same coloring, and then take turns to apply it. */
  private static void recolorRegions(Workspace space, Budget budget) {
    ColoringState state = new ColoringState(space.graph(), space.incumbent().coloring());
    RegionSearch[] searches = new RegionSearch[space.threads()];
    Arrays.setAll(
        searches, i -> new RegionSearch(space.graph(), space.colorCount(), space.random().split()));
    Proposal[] proposals = new Proposal[searches.length];
    long patience = (long) COVERS_IN_VAIN * space.graph().vertexCount();
    for (long inVain = 0; inVain < patience && !budget.isOver(); ) {
      space.crew().run(searches.length, i -> proposals[i] = searches[i].propose(state));
      for (int i = 0; i < searches.length; i++) {
        long before = state.value();
        proposals[i].applyTo(state);
        inVain = state.value() > before ? 0 : inVain + proposals[i].ballSize();
        budget.charge(searches[i].takeWork() / searches.length);
      }
    }
    space.incumbent().offer(state.snapshot().toArray());
  }
}
