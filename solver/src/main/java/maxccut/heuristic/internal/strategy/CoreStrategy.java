package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.COVERS_IN_VAIN;
import static maxccut.heuristic.internal.strategy.StrategyTuning.CROSSED_REPLICAS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.CROSSING_SHARE;
import static maxccut.heuristic.internal.strategy.StrategyTuning.EVEN_WEIGHTS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.FEW_HEAVY_EDGES;
import static maxccut.heuristic.internal.strategy.StrategyTuning.FIRST_SWEEPS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.GROWTH;
import static maxccut.heuristic.internal.strategy.StrategyTuning.LADDER_SWEEPS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.LEAST_ENCLOSURE;
import static maxccut.heuristic.internal.strategy.StrategyTuning.LONGEST_EARLY_SHARE;
import static maxccut.heuristic.internal.strategy.StrategyTuning.MAIN_SHARE;
import static maxccut.heuristic.internal.strategy.StrategyTuning.RACE_SHARE;
import static maxccut.heuristic.internal.strategy.StrategyTuning.SECONDS_FOR_REGIONS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.SHARE_BEFORE_REGIONS;
import static maxccut.heuristic.internal.strategy.StrategyTuning.SWEEPS_FOR_A_POOL;
import static maxccut.heuristic.internal.strategy.StrategyTuning.SWEEPS_FOR_A_RACE;
import static maxccut.heuristic.internal.strategy.StrategyTuning.UNEVEN_WEIGHTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.WorkedColors;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.Kernel;
import maxccut.heuristic.internal.exact.RegionSearch;
import maxccut.heuristic.internal.exact.RegionSearch.Proposal;
import maxccut.heuristic.internal.replica.HubHeat;
import maxccut.heuristic.internal.replica.ReplicaAnnealing;
import maxccut.internal.searching.ColoringState;

/**
 * Divides a budget among annealing, crossover and exact regions. Which of them pays depends on the
 * graph: crossover where it falls apart along small cuts or has weights of many sizes, and long
 * anneals where neither holds. In between, the two run a short race. It is for equal counted work,
 * since one against the clock would be won by whichever the JVM compiles first.
 */
public final class CoreStrategy {

  private final Workspace space;
  private final Supplier<Kernel> kernel;
  private final boolean hasTarget;

  /** Takes the kernel only once it is needed, since loading the vector classes takes time. */
  public CoreStrategy(Workspace space, Supplier<Kernel> kernel, boolean hasTarget) {
    this.space = space;
    this.kernel = kernel;
    this.hasTarget = hasTarget;
  }

  /** Spends the budget, and offers what it finds to the workspace's incumbent. */
  public void run(Budget budget) {
    if (HurriedPalette.suits(space, budget)) {
      HurriedPalette.search(space, budget);
      return;
    }
    Layouts layouts = new Layouts(space.graph(), kernel, budget);
    Annealer plain =
        new Annealer(space, layouts.forSingleMoves(space.colorCount()), kernel, budget);
    Annealer annealer =
        new MoveRace(space, layouts, budget).choose(PaletteRace.choose(space, plain, budget));
    if (budget.isOver()) {
      return;
    }
    double sweeps = budget.workLeft() / annealer.sweepWork();
    boolean enclosed =
        (sweeps >= SWEEPS_FOR_A_POOL || budget.secondsLeft() > SECONDS_FOR_REGIONS) && isEnclosed();
    ReplicaAnnealing unlaned = annealer.suitsLanes() ? null : annealer.replicas();
    if (sweeps < SWEEPS_FOR_A_POOL) {
      annealer.anneal(budget.share(enclosed ? SHARE_BEFORE_REGIONS : 1), 1);
      recolorRegions(budget, enclosed ? Integer.MAX_VALUE : COVERS_IN_VAIN);
      return;
    }
    Evolution evolution = new Evolution(space, annealer, enclosed, hasTarget);
    double evenness = HubHeat.evenness(space.graph());
    double work = GROWTH * FIRST_SWEEPS * annealer.sweepWork();
    boolean evolve = enclosed || formsClusters(evenness);
    if (!evolve && unlaned == null && evenness < EVEN_WEIGHTS && sweeps >= SWEEPS_FOR_A_RACE) {
      Budget trial = budget.share(RACE_SHARE);
      long bred = evolution.breedOnePool(trial);
      work = trial.workDone();
      evolve = bred >= annealAndCross(annealer, budget.share(RACE_SHARE).atMost(work), budget);
      work *= GROWTH;
    }
    while (evolve && !budget.isOver()) {
      evolution.breedOnePool(budget);
    }

    boolean denseSingles = annealer == plain && plain.hasMatrix();
    if (unlaned != null && !budget.isOver() && (denseSingles || !lengthPays(annealer, budget))) {
      reheatAndCross(new Reheating(space, unlaned), budget);
    }
    annealLongerAndLonger(annealer, unlaned == null ? work : Double.POSITIVE_INFINITY, budget);
  }

  /**
   * Anneals longer and longer, twice at each length. Returns whether, up to a small share of the
   * budget, both runs always beat all shorter ones. On a large graph chance evens out, and they do.
   */
  private boolean lengthPays(Annealer annealer, Budget budget) {
    long shorter = Long.MIN_VALUE;
    double longest = (hasTarget ? 1 / GROWTH : LONGEST_EARLY_SHARE) * budget.workLeft();

    for (double work = LADDER_SWEEPS * annealer.sweepWork();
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
  private void reheatAndCross(Reheating reheating, Budget budget) {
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

  /** Returns whether a few heavy edges at each vertex bind it to a cluster that can be turned. */
  private boolean formsClusters(double evenness) {
    double meanDegree = 2.0 * space.graph().edgeCount() / space.graph().vertexCount();
    return space.colorCount() == 2
        && evenness < UNEVEN_WEIGHTS
        && evenness * meanDegree <= FEW_HEAVY_EDGES;
  }

  private boolean isEnclosed() {
    return space.colorCount() <= RegionSearch.MOST_COLORS
        && new RegionSearch(space.graph(), space.colorCount(), space.random()).enclosure()
            >= LEAST_ENCLOSURE;
  }

  private void annealLongerAndLonger(Annealer annealer, double firstWork, Budget budget) {
    double share = hasTarget ? 1 / GROWTH : LONGEST_EARLY_SHARE;
    for (double work = firstWork;
        work < share * budget.workLeft() && !budget.isOver();
        work *= GROWTH) {
      annealAndCross(annealer, budget.atMost(work), budget);
    }
    while (!budget.isOver()) {
      annealAndCross(annealer, budget.share(MAIN_SHARE), budget);
      recolorRegions(budget, COVERS_IN_VAIN);
    }
  }

  /**
   * Crosses the incumbent with the best replicas of a run, and returns the value of the best one.
   */
  private long annealAndCross(Annealer annealer, Budget run, Budget budget) {
    List<Member> found = annealer.anneal(run, CROSSED_REPLICAS);
    cross(found.stream().map(Member::colors).toList(), budget);
    return found.get(0).value();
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
  private void recolorRegions(Budget budget, int coversInVain) {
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
