package maxccut.testing;

import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/** Seeded graphs and colorings for property tests. */
public final class RandomInstances {
  private RandomInstances() {}

  /** Returns a graph that has each possible edge with the given probability. */
  public static WeightedGraph graph(Random random, int n, double density, Weights weights) {
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        if (random.nextDouble() < density) {
          builder.addEdge(u, v, weights.draw(random));
        }
      }
    }
    return builder.build();
  }

  /** Returns a graph of any density that is small enough to try all its c-colorings. */
  public static WeightedGraph small(Random random, int c, Weights weights) {
    int largest = (int) (Math.log(20_000) / Math.log(c));
    return graph(random, 1 + random.nextInt(largest), random.nextDouble(), weights);
  }

  public static Coloring coloring(Random random, int n, int c) {
    return Coloring.of(c, random.ints(n, 0, c).toArray());
  }
}
