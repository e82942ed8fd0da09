package maxccut.heuristic;

import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.anneal.LaneGraph;
import maxccut.heuristic.internal.community.Network;
import maxccut.heuristic.internal.community.Tournament;
import maxccut.internal.searching.Crew;
import maxccut.internal.searching.WorkMeter;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/** Finds communities of high modularity, in memory linear in the network's size. */
public final class Communities {
  /** A higher rank takes twice as long, and its members have long been alike. */
  private static final int HIGHEST_RANK = 10;

  /** What it takes to hand over a result, for a vertex or an edge. */
  private static final double FINISH_SECONDS_PER_ELEMENT = 5e-8;

  private Communities() {}

  /**
   * Searches for classes with the most weight inside, less the product of the masses of each pair
   * inside. It takes the options' seed, threads, steps and start, and returns why it has stopped.
   *
   * @param graph with positive weights
   * @param isEnough hears of the start and of each better coloring, and may end the search
   * @throws IllegalArgumentException if neither time nor steps are limited
   */
  public static StopReason find(
      WeightedGraph graph,
      double[] masses,
      SolveOptions options,
      Deadline limit,
      Predicate<Coloring> isEnough) {
    Deadline deadline = limit.orInterrupt();
    int n = graph.vertexCount();
    options.check(graph, options.start().map(Coloring::colorCount).orElse(2), deadline);
    Budget budget =
        options.budget(
            LaneGraph.sweepWork(graph, 2),
            FINISH_SECONDS_PER_ELEMENT * (n + 1.0 * graph.edgeCount()),
            deadline);
    Network network = Network.of(graph, masses);
    SplittableRandom random = new SplittableRandom(options.seed());
    int[] best = options.start().map(Coloring::toArray).orElse(new int[n]);
    boolean enough = isEnough.test(Coloring.of(Math.max(2, n), best));
    try (Crew crew = new Crew(options.threads())) {
      for (int round = 0; !enough && (round == 0 || !budget.isOver()); round++) {
        int[] next =
            breed(
                network,
                best,
                Math.max(0, Math.min(round - 1, HIGHEST_RANK)),
                random.longs(options.threads()).toArray(),
                crew,
                budget);
        enough =
            network.value(next) > network.value(best)
                && isEnough.test(Coloring.of(Math.max(2, n), next));
        best = next;
      }
    }
    return enough ? StopReason.TARGET_REACHED : options.ending(deadline);
  }

  /**
   * Each thread breeds communities, and crosses them with the best. Then the results are crossed.
   */
  private static int[] breed(
      Network network, int[] best, int rank, long[] seeds, Crew crew, Budget budget) {
    WorkMeter[] meters = new WorkMeter[seeds.length];
    Tournament[] tournaments = new Tournament[seeds.length];
    int[][] children = new int[seeds.length][];
    crew.run(
        seeds.length,
        i -> {
          meters[i] = new WorkMeter(() -> budget.progress(meters[i].work()) == 1);
          tournaments[i] = new Tournament(network, new SplittableRandom(seeds[i]), meters[i]);
          children[i] = tournaments[i].cross(tournaments[i].breed(rank), best);
        });
    int[] child = Stream.of(children).reduce(tournaments[0]::cross).orElseThrow();
    budget.charge(1 + meters[0].work());
    return child;
  }
}
