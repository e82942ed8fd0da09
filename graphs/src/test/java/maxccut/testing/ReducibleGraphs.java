package maxccut.testing;

import java.util.Random;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/** Small graphs with the shapes that presolve looks for, and with near misses of them. */
public final class ReducibleGraphs {
  private ReducibleGraphs() {}

  /** Returns a graph that is small enough to try all its c-colorings. */
  public static WeightedGraph small(Random random, int c, Weights weights) {
    int largest = new int[] {13, 9, 7, 6}[c - 2];
    int n = largest - random.nextInt(3);
    return switch (random.nextInt(4)) {
      case 0 -> RandomInstances.small(random, c, weights);
      case 1 -> skewed(random, n, weights);
      default -> cliques(random, n, 2 + c, weights);
    };
  }

  /** Returns a chain of cliques that overlap in up to three vertices, and a few more edges. */
  public static WeightedGraph cliques(Random random, int n, int largest, Weights weights) {
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int from = 0, to = 0; to < n; from = Math.max(from + 1, to - random.nextInt(4))) {
      to = Math.min(n, from + 3 + random.nextInt(largest));
      for (int u = from; u < to; u++) {
        for (int v = u + 1; v < to; v++) {
          builder.addEdge(u, v, weights.draw(random));
        }
      }
    }
    for (int extra = random.nextInt(1 + n / 3); extra > 0; extra--) {
      builder.addEdge(random.nextInt(n), random.nextInt(n), weights.draw(random));
    }
    return builder.build();
  }

  /** Returns a graph in which some edges are up to 64 times as heavy as the rest. */
  private static WeightedGraph skewed(Random random, int n, Weights weights) {
    GraphBuilder builder = WeightedGraph.builder(n);
    RandomInstances.graph(random, n, 0.4 + 0.6 * random.nextDouble(), weights)
        .forEachEdge(
            (u, v, w) ->
                builder.addEdge(u, v, random.nextInt(4) == 0 ? w << random.nextInt(7) : w));
    return builder.build();
  }
}
