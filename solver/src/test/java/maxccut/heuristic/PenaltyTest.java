package maxccut.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Models in which every single move breaks a constraint, against trying all that keep them. */
class PenaltyTest {
  private static final long PENALTY = 100_000;

  @Property(seed = "1", tries = 4)
  void aQuadraticAssignmentAsAQuboGetsItsOptimum(@ForAll long seed) {
    int k = 9;
    int n = k * k;
    Random random = new Random(seed);
    long[][] cost = new long[n][n];
    GraphBuilder builder = WeightedGraph.builder(n + 1);
    for (int u = 0; u < n; u++) {
      builder.addEdge(u, n, 4 * PENALTY);
      for (int v = 0; v < u; v++) {
        cost[u][v] = u / k == v / k || u % k == v % k ? 2 * PENALTY : random.nextInt(100);
        builder.addEdge(u, v, cost[u][v]).addEdge(u, n, -cost[u][v]).addEdge(v, n, -cost[u][v]);
      }
    }
    assertThat(solve(builder.build(), 2, 40_000))
        .isEqualTo(4 * PENALTY * k - 2 * cheapest(cost, new int[k], 0, 0));
  }

  private static long cheapest(long[][] cost, int[] chosen, int row, int taken) {
    int k = chosen.length;
    long least = row == k ? 0 : Long.MAX_VALUE;
    for (int column = 0; row < k && column < k; column++) {
      if ((taken >> column & 1) == 0) {
        chosen[row] = row * k + column;
        long sum = 0;
        for (int earlier = 0; earlier < row; earlier++) {
          sum += cost[chosen[row]][chosen[earlier]];
        }
        least = Math.min(least, sum + cheapest(cost, chosen, row + 1, taken | 1 << column));
      }
    }
    return least;
  }

  @Property(seed = "2", tries = 4)
  void groupsOfEqualSizeAvoidAllPlantedConflicts(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int c) {
    int n = 60;
    Random random = new Random(seed);
    List<Integer> group = new ArrayList<>(IntStream.range(0, n).map(v -> v % c).boxed().toList());
    Collections.shuffle(group, random);
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(
            u, v, PENALTY + (!group.get(u).equals(group.get(v)) && random.nextInt(3) == 0 ? 1 : 0));
      }
    }
    WeightedGraph graph = builder.build();
    assertThat(solve(graph, c, 3000))
        .isEqualTo(graph.value(Coloring.of(c, group.stream().mapToInt(color -> color).toArray())));
  }

  private static long solve(WeightedGraph graph, int c, int steps) {
    SolveOptions options = SolveOptions.defaults().withThreads(1).withSteps(steps);
    return Solver.solve(graph, c, options, Deadline.never(), SolveListener.NONE).value();
  }
}
