package maxccut.heuristic.internal.strategy;

import static maxccut.heuristic.internal.strategy.StrategyTuning.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.WorkedColors;
import maxccut.heuristic.internal.exact.Contraction;
import maxccut.heuristic.internal.exact.Core;
import maxccut.heuristic.internal.exact.RegionSearch;
import maxccut.heuristic.internal.replica.Annealed;
import maxccut.heuristic.internal.replica.ReplicaAnnealing;
import maxccut.internal.presolve.Presolve;
import maxccut.internal.presolve.Presolve.Technique;
import maxccut.internal.searching.ColoringState;

/**
 * Improves a coloring with the help of others, by searching the {@link Contraction} of what they
 * agree on. There one move turns a whole cluster, which single moves cannot do once its heavy edges
 * have frozen. The contracted graph is presolved, and then solved by exact regions, or annealed a
 * few times and crossed again. For one thread.
 */
final class Crossover {
  /** The rules that cost little. The others find less than they take on graphs this small. */
  private static final Set<Technique> QUICK_RULES =
      EnumSet.of(Technique.LOW_DEGREE, Technique.DOMINANT_EDGE, Technique.SPARE_COLOR);

  private final int c;
  private final boolean byRegions;
  private final SplittableRandom random;
  private long work;

  Crossover(int c, boolean byRegions, SplittableRandom random) {
    this.c = c;
    this.byRegions = byRegions;
    this.random = random;
  }

  /** Returns a coloring at least as good as the first parent. Does not charge the budget. */
  WorkedColors improve(WeightedGraph graph, List<int[]> parents, Budget budget) {
    work = 0;
    int[] child = search(graph, new Contraction(graph, c, parents), parents.get(0), budget);
    return new WorkedColors(child, work + 2L * parents.size() * graph.vertexCount());
  }

  private int[] search(WeightedGraph graph, Contraction contraction, int[] base, Budget budget) {
    WeightedGraph clusters = contraction.contracted();
    Core core =
        new Core(
            Presolve.run(clusters, c, QUICK_RULES, budget.deadline()),
            contraction.restrict(base),
            EXACT_ENTRIES,
            random,
            budget.deadline());
    work +=
        CONTRACTION_WORK * graph.edgeCount()
            + MERGING_WORK
                * Math.min(graph.edgeCount(), (long) graph.vertexCount() * clusters.vertexCount())
            + PRESOLVE_WORK * (clusters.edgeCount() + clusters.vertexCount())
            + core.work();
    Coloring colors = core.start();
    if (core.graph().vertexCount() > 0) {
      colors =
          byRegions
              ? recolorRegions(core.graph(), colors, budget)
              : anneal(core.graph(), colors, budget);
    }
    return contraction.expand(core.extend(colors));
  }

  private Coloring recolorRegions(WeightedGraph graph, Coloring start, Budget budget) {
    ColoringState state = new ColoringState(graph, start);
    RegionSearch search = new RegionSearch(graph, c, random);
    search.cover(state, COVERS, budget.deadline());
    work += search.takeWork();
    return state.snapshot();
  }

  private Coloring anneal(WeightedGraph graph, Coloring start, Budget budget) {
    ReplicaAnnealing annealing = new ReplicaAnnealing(graph, c, random.nextLong(), budget.share(1));
    work += annealing.pilot().work();
    List<Member> found = new ArrayList<>(List.of(new Member(start.toArray(), graph.value(start))));
    for (int run = 0; run < RUNS && !budget.isOver(); run++) {
      Annealed outcome =
          annealing.anneal(random.nextLong(), SWEEPS * annealing.sweepWork(), budget);
      work += outcome.work();
      found.add(new Member(outcome.colors(), graph.value(Coloring.of(c, outcome.colors()))));
    }
    found.sort(Comparator.comparingLong(member -> -member.value()));
    List<int[]> parents = found.stream().map(Member::colors).toList();
    for (int count = parents.size(); count > 1 && !budget.isOver(); count--) {
      Contraction again = new Contraction(graph, c, parents.subList(0, count));
      if (again.clusterCount() <= LEAST_SHRINKING * graph.vertexCount()) {
        return Coloring.of(c, search(graph, again, parents.get(0), budget));
      }
    }
    return Coloring.of(c, parents.get(0));
  }
}
