package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.function.Supplier;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.Kernel;
import maxccut.heuristic.internal.exact.RegionSearch;
import maxccut.heuristic.internal.replica.ReplicaAnnealing;
import maxccut.heuristic.internal.replica.SweepGraph;

/**
 * Divides a budget among annealing, crossover and exact regions. Which of them pays depends on the
 * graph: crossover where it falls apart along small cuts or has weights of many sizes, and long
 * anneals where neither holds. In between, the two run a short race. It is for equal counted work,
 * since one against the clock would be won by whichever the JVM compiles first. Where there are no
 * vector lanes and long anneals do not pay, pools of short ones are reheated.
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
    SweepGraph layout = layouts.forSingleMoves();
    Annealer plain = new Annealer(space, layout, kernel, budget);
    Annealer annealer =
        new MoveRace(space, layouts, budget).choose(PaletteRace.choose(space, plain, budget));
    if (budget.isOver()) {
      return;
    }
    double sweeps = budget.workLeft() / annealer.sweepWork();
    boolean enclosed =
        (sweeps >= SWEEPS_FOR_A_POOL || budget.secondsLeft() > SECONDS_FOR_REGIONS) && isEnclosed();
    AnnealingRuns runs = new AnnealingRuns(space, annealer, hasTarget);
    if (sweeps < SWEEPS_FOR_A_POOL) {
      annealer.anneal(budget.share(enclosed ? SHARE_BEFORE_REGIONS : 1), 1);
      runs.recolorRegions(budget, enclosed ? Integer.MAX_VALUE : COVERS_IN_VAIN);
      return;
    }
    boolean pools = annealer.hasMatrix() || (!annealer.suitsLanes() && sweeps >= SWEEPS_FOR_A_RACE);
    ReplicaAnnealing unlaned = pools ? annealer.replicas() : null;
    Evolution evolution = new Evolution(space, annealer, enclosed, hasTarget);
    double evenness = layout.evenness;
    double work = GROWTH * FIRST_SWEEPS * annealer.sweepWork();
    boolean evolve = enclosed || formsClusters(evenness);
    if (!evolve && unlaned == null && evenness < EVEN_WEIGHTS && sweeps >= SWEEPS_FOR_A_RACE) {
      Budget trial = budget.share(RACE_SHARE);
      long bred = evolution.breedOnePool(trial);
      work = trial.workDone();
      evolve = bred >= runs.annealAndCross(budget.share(RACE_SHARE).atMost(work), budget);
      work *= GROWTH;
    }
    while (evolve && !budget.isOver()) {
      evolution.breedOnePool(budget);
    }

    if (unlaned == null) {
      runs.annealLongerAndLonger(work, budget);
    } else if (!budget.isOver()
        && ((annealer == plain && plain.hasMatrix()) || !runs.lengthPays(budget))) {
      runs.reheatAndCross(unlaned, budget);
    }
    runs.annealToTheEnd(budget);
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
}
