package maxccut.kflip;

import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;

/** Graphs and starts that make the k-flip search work for its answer. */
final class Instances {
  private Instances() {}

  /** Returns a graph whose vertices are copies of those of a smaller one, so that it has twins. */
  static WeightedGraph withTwins(Random random, int n, Weights weights) {
    int originals = 1 + n / 2;
    WeightedGraph small = RandomInstances.graph(random, originals, 0.6, weights);
    int[] original = random.ints(n, 0, originals).toArray();
    long[] amongCopies = new long[originals];
    for (int i = 0; i < originals; i++) {
      amongCopies[i] = random.nextBoolean() ? weights.draw(random) : 0;
    }
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        boolean copies = original[u] == original[v];
        builder.addEdge(
            u,
            v,
            copies ? amongCopies[original[u]] : small.weightBetween(original[u], original[v]));
      }
    }
    return builder.build();
  }

  /** Returns a band of short edges, in which most vertices are far from any one flip. */
  static WeightedGraph band(Random random, int n, int width, Weights weights) {
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int v = 0; v < n; v++) {
      for (int step = 1; step <= width; step++) {
        if (random.nextInt(4) > 0) {
          builder.addEdge(v, (v + step) % n, weights.draw(random));
        }
      }
    }
    return builder.build();
  }

  /** Returns a random coloring after a climb to this radius, so that no small flip improves it. */
  static Coloring start(Random random, WeightedGraph graph, int c, int radius) {
    Coloring start = RandomInstances.coloring(random, graph.vertexCount(), c);
    return radius == 0
        ? start
        : climb(graph, start, ClimbOptions.defaults().withMaxK(radius)).coloring();
  }

  static ClimbResult climb(WeightedGraph graph, Coloring start, ClimbOptions options) {
    return HillClimbing.improve(graph, start, options, Deadline.never(), ClimbListener.NONE);
  }

  /** Returns the size of the smallest improving flip of at most k vertices, or 0. */
  static int smallestFlip(WeightedGraph graph, Coloring start, int k, ClimbOptions options) {
    return HillClimbing.searchOnce(graph, start, k, options, Deadline.never()).flips().stream()
        .mapToInt(Flip::k)
        .sum();
  }
}
