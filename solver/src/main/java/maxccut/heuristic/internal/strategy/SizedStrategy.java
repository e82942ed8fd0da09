package maxccut.heuristic.internal.strategy;

import static java.util.Objects.requireNonNull;
import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.Optional;
import java.util.function.Function;
import maxccut.graph.Coloring;
import maxccut.heuristic.SizeLimits;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.Kernel;
import maxccut.heuristic.internal.replica.Annealed;
import maxccut.heuristic.internal.replica.ReplicaAnnealing;
import maxccut.heuristic.internal.replica.SweepGraph;

/**
 * Divides a budget among the ways to search within {@link SizeLimits}. A large cut often has
 * classes of nearly the right sizes by itself. Then it pays to search without the limits, which is
 * several times as fast, and to balance the result.
 *
 * @param unlimited spends a budget on a search that ignores the limits
 * @param start may break the limits
 */
public record SizedStrategy(
    Workspace space,
    SizeLimits limits,
    Function<Budget, int[]> unlimited,
    Optional<Coloring> start,
    boolean hasTarget) {
  /** Spends the budget, and offers what it finds to the incumbent, which must obey the limits. */
  public void run(Budget budget) {

    SweepGraph layout = new SweepGraph(space.graph(), null, limits);
    Annealer annealer = new Annealer(space, layout, Kernel::fastest, budget);
    ReplicaAnnealing replicas = requireNonNull(annealer.replicas());
    if (start.isPresent() && !budget.isOver()) {
      polish(start.get().toArray(), replicas, budget.share(PILOT_SHARE));
    }
    boolean hasTime = budget.workLeft() >= SWEEPS_FOR_A_POOL * annealer.sweepWork();
    boolean pools = hasTime && !new AnnealingRuns(space, annealer, hasTarget).lengthPays(budget);
    if (hasTime && !limits.hasLists() && !budget.isOver()) {
      long known = space.incumbent().value();
      if (balanced(replicas, budget.share(UNLIMITED_TRIAL_SHARE)) > known) {
        balanced(replicas, budget.share(UNLIMITED_SHARE));
      }
    }
    Reheating reheating = new Reheating(space, replicas);
    while (!budget.isOver()) {
      if (pools) {
        reheating.runOnePool(budget);
      } else {
        annealer.anneal(budget.share(MAIN_SHARE), 1);
      }
    }
  }

  private long balanced(ReplicaAnnealing replicas, Budget budget) {
    return polish(unlimited.apply(budget.share(1 - POLISH_SHARE)), replicas, budget);
  }

  /** Balances a coloring, and anneals it from ever warmer starts. Returns the best value. */
  private long polish(int[] colors, ReplicaAnnealing replicas, Budget budget) {
    long best = Long.MIN_VALUE;
    for (int left = BALANCING_RUNS;
        left > 0 && (best == Long.MIN_VALUE || !budget.isOver());
        left--) {
      Budget part = budget.share(1.0 / left);
      double from = POLISH_FROM + (1 - POLISH_FROM) * left / BALANCING_RUNS;
      ReplicaRun run =
          (i, seed) -> replicas.reheat(colors, from, seed, Double.POSITIVE_INFINITY, part);
      for (Annealed end : run.sideBySide(space, space.threads(), budget)) {
        best = Math.max(best, space.incumbent().offer(end.colors()));
      }
    }
    return best;
  }
}
