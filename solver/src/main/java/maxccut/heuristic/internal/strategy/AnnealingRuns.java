package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.WorkedColors;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.exact.RegionSearch;
import maxccut.heuristic.internal.exact.RegionSearch.Proposal;
import maxccut.heuristic.internal.replica.ReplicaAnnealing;
import maxccut.internal.searching.ColoringState;

/** The ways to spend a budget on an annealer's runs, and on what they find. */
record AnnealingRuns(Workspace space, Annealer annealer, boolean hasTarget) {
  void annealLongerAndLonger(double firstWork, Budget budget) {
    for (double work = firstWork;
        work < longestEarlyRun(budget) && !budget.isOver();
        work *= GROWTH) {
      annealAndCross(budget.atMost(work), budget);
    }
  }

  void annealToTheEnd(Budget budget) {
    while (!budget.isOver()) {
      annealAndCross(budget.share(MAIN_SHARE), budget);
      recolorRegions(budget, COVERS_IN_VAIN);
    }
  }

  private double longestEarlyRun(Budget budget) {
    return (hasTarget ? 1 / GROWTH : LONGEST_EARLY_SHARE) * budget.workLeft();
  }

  /**
   * Crosses the incumbent with the best replicas of a run, and returns the value of the best one.
   */
  long annealAndCross(Budget run, Budget budget) {
    List<Member> found = annealer.anneal(run, CROSSED_REPLICAS);
    cross(found.stream().map(Member::colors).toList(), budget);
    return found.get(0).value();
  }

  /**
   * Anneals longer and longer, twice at each length. Returns whether, up to a small share of the
   * budget, both runs always beat all shorter ones. On a large graph chance evens out, and they do.
   */
  boolean lengthPays(Budget budget) {
    long shorter = Long.MIN_VALUE;
    double longest = longestEarlyRun(budget);
    for (double work = FIRST_SWEEPS * annealer.sweepWork();
        work < longest && !budget.isOver();
        work *= GROWTH) {
      long one = annealer.bestOf(work, budget);
      long other = annealer.bestOf(work, budget);
      if (Math.min(one, other) <= shorter) {
        return false;
      }
      shorter = Math.max(one, other);
    }
    return true;
  }

  /** Crosses the best colorings of the last pools, while that takes a small share of the work. */
  void reheatAndCross(ReplicaAnnealing replicas, Budget budget) {
    Reheating reheating = new Reheating(space, replicas);
    List<int[]> parents = new ArrayList<>();
    Budget all = budget.share(1);
    for (double crossing = 0; !budget.isOver(); ) {
      List<int[]> pool = reheating.runOnePool(budget);
      parents.addAll(0, List.of(pool.get(0), pool.get(pool.size() - 1)));
      parents.subList(Math.min(CROSSED_REPLICAS, parents.size()), parents.size()).clear();
      if (crossing <= CROSSING_SHARE * all.workDone()) {
        Budget once = budget.share(1);
        cross(parents, once);
        crossing += once.workDone();
      }
    }
  }

  private void cross(List<int[]> others, Budget budget) {
    if (!budget.isOver()) {
      List<int[]> parents = new ArrayList<>(List.of(space.incumbent().coloring().toArray()));
      parents.addAll(others);
      WorkedColors child =
          new Crossover(space.colorCount(), false, space.random())
              .improve(space.graph(), parents, budget);
      budget.charge(child.work());
      space.incumbent().offer(child.colors());
    }
  }

  /** The threads solve a region each for the same coloring, and then take turns to apply it. */
  void recolorRegions(Budget budget, int coversInVain) {
    if (space.colorCount() > RegionSearch.MOST_COLORS || budget.isOver()) {
      return;
    }
    ColoringState state = new ColoringState(space.graph(), space.incumbent().coloring());
    RegionSearch[] searches = new RegionSearch[space.threads()];
    Arrays.setAll(
        searches, i -> new RegionSearch(space.graph(), space.colorCount(), space.random().split()));
    Proposal[] proposals = new Proposal[searches.length];
    long patience = (long) coversInVain * space.graph().vertexCount();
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
