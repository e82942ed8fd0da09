package maxccut.bench.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/** Seeded graphs beyond the G-set. */
public final class LargeGraphs {
  private LargeGraphs() {}

  /** Returns a torus with weights ±1. */
  public static WeightedGraph torus(int rows, int columns) {
    Random random = new Random(1);
    int n = rows * columns;
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int v = 0; v < n; v++) {
      builder.addEdge(v, v - v % columns + (v + 1) % columns, random.nextBoolean() ? 1 : -1);
      builder.addEdge(v, (v + columns) % n, random.nextBoolean() ? 1 : -1);
    }
    return builder.build();
  }

  /** Returns a graph of random edges of weight 1, or ±1. A few coincide. */
  public static WeightedGraph random(int n, int edges, boolean signed) {
    Random random = new Random(1);
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int edge = 0; edge < edges; edge++) {
      builder.addEdge(
          random.nextInt(n), random.nextInt(n), !signed || random.nextBoolean() ? 1 : -1);
    }
    return builder.build();
  }

  /** Returns a graph that has each edge with probability one half, and weight 1. */
  public static WeightedGraph halfDense(int n, long seed) {
    Random random = new Random(seed);
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextBoolean()) {
          builder.addEdge(u, v, 1);
        }
      }
    }
    return builder.build();
  }

  /** Returns a coloring of a {@link #shuffled} graph in the original's order. */
  public static Coloring unshuffled(Coloring coloring) {
    int[] colors = coloring.toArray();
    return Coloring.of(
        coloring.colorCount(),
        order(colors.length, new Random(1)).stream().mapToInt(v -> colors[v]).toArray());
  }

  public static List<Integer> order(int n, Random random) {
    List<Integer> names = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(names, random);
    return names;
  }

  public static WeightedGraph shuffled(WeightedGraph graph) {
    return renumbered(graph, order(graph.vertexCount(), new Random(1)));
  }

  public static WeightedGraph renumbered(WeightedGraph graph, List<Integer> names) {
    GraphBuilder builder = WeightedGraph.builder(names.size());
    graph.forEachEdge((u, v, weight) -> builder.addEdge(names.get(u), names.get(v), weight));
    return builder.build();
  }
}
