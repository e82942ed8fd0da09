package maxccut.heuristic;

import java.util.Arrays;
import maxccut.heuristic.RegionSearch.Proposal;
import maxccut.internal.ColoringState;

/**
 * Divides a budget between annealing and exact regions. Which of them pays depends on the graph:
 * regions on one that falls apart along small cuts, annealing on one that does not. So both get an
 * equal short trial, and the one that does better gets the rest.
 */
final class CoreSearch {
  /** Regions give a fair coloring while the JVM is still compiling the vector kernel. */
  private static final double OPENING_SHARE = 0.01;

  private static final double TRIAL_SHARE = 0.04;
  private static final double MAIN_SHARE = 0.98;

  /** Regions end once they have contained each vertex about this often without a gain. */
  private static final int COVERS_IN_VAIN = 20;

  private CoreSearch() {}

  static void run(Workspace space, Kernel kernel, int lanes, Budget budget) {
    recolorRegions(space, budget.share(OPENING_SHARE));
    Annealing annealing = new Annealing(space, kernel, lanes, budget);
    Evolution evolution = new Evolution(space, annealing);
    if (regionsWin(space.incumbent(), annealing, evolution, budget)) {
      evolution.evolve(budget);
    } else {
      annealing.anneal(budget.share(MAIN_SHARE));
      recolorRegions(space, budget);
    }
  }

  private static boolean regionsWin(
      Incumbent incumbent, Annealing annealing, Evolution evolution, Budget budget) {
    long annealingGain = annealing.anneal(budget.share(TRIAL_SHARE)) - annealing.pilotValue();
    long before = incumbent.value();
    evolution.evolve(budget.share(TRIAL_SHARE));
    long lead = incumbent.value() - before;
    if (lead <= Math.max(0, annealingGain / 16)) {
      return false;
    }
    if (lead > annealingGain / 2) {
      return true;
    }
    // Annealing gains with time, and may yet make up a lead of this size.
    long evolved = incumbent.value();
    return annealing.anneal(budget.share(3 * TRIAL_SHARE)) < evolved;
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
