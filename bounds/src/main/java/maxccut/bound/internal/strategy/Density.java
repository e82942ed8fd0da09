package maxccut.bound.internal.strategy;

import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;

/** Counts a vertex's neighbors by weight: as (Σ|w|)² / Σw², to which light edges add little. */
final class Density {
  private Density() {}

  /** Returns the mean over all vertices. */
  static double of(WeightedGraph graph) {
    double neighbors = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      double squares = 0;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        squares += Math.pow((double) graph.weight(arc), 2);
      }
      neighbors += Math.pow((double) graph.absWeight(v), 2) / Math.max(1, squares);
    }
    return neighbors / Math.max(1, graph.vertexCount());
  }

  /**
   * Returns whether nearly all pairs repel and colors are plenty, as with modularity. The few edges
   * that attract then make a sparse problem, which cycles suit.
   */
  static boolean hasFewBonds(WeightedGraph graph, int c) {
    int n = graph.vertexCount();
    return 2L * c >= n
        && 5L * graph.edgeCount() >= 2L * n * n
        && IntStream.range(0, 2 * graph.edgeCount()).filter(arc -> graph.weight(arc) < 0).count()
            <= 2 * RaceTuning.FEW_BONDS * graph.edgeCount();
  }
}
