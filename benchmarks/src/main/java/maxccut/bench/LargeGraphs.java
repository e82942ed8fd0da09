package maxccut.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/** Seeded graphs beyond the G-set. */
final class LargeGraphs {
  private LargeGraphs() {}

  /** Returns a torus with weights ±1. */
  static WeightedGraph torus(int rows, int columns) {
    Random random = new Random(1);
    int n = rows * columns;
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int v = 0; v < n; v++) {
      builder.addEdge(v, v - v % columns + (v + 1) % columns, random.nextBoolean() ? 1 : -1);
      builder.addEdge(v, (v + columns) % n, random.nextBoolean() ? 1 : -1);
    }
    return builder.build();
  }

  /** Returns a graph of random edges of weight 1. A few coincide. */
  static WeightedGraph random(int n, int edges) {
    Random random = new Random(1);
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int edge = 0; edge < edges; edge++) {
      builder.addEdge(random.nextInt(n), random.nextInt(n), 1);
    }
    return builder.build();
  }

  static WeightedGraph shuffled(WeightedGraph graph) {
    List<Integer> names = new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    Collections.shuffle(names, new Random(1));
    GraphBuilder builder = WeightedGraph.builder(names.size());
    graph.forEachEdge((u, v, weight) -> builder.addEdge(names.get(u), names.get(v), weight));
    return builder.build();
  }
}
