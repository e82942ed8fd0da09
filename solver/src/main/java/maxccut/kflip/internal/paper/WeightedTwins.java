package maxccut.kflip.internal.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.ColoringState;

/**
 * The paper's weighted twins: two vertices with the same weight to every third one. Twins of one
 * color can trade places in a flip, so if one is in no improving flip, neither is the other.
 *
 * <p>Being twins is an equivalence. Hashes of the neighborhoods suggest pairs, and each pair is
 * then compared in full.
 */
public final class WeightedTwins {
  private final WeightedGraph graph;

  /** Links each class of twins in a ring. */
  private final int[] nextTwin;

  public WeightedTwins(WeightedGraph graph) {
    this.graph = graph;
    int n = graph.vertexCount();
    long[] hash = new long[n];
    graph.forEachEdge(
        (u, v, weight) -> {
          hash[u] += hash(v, weight);
          hash[v] += hash(u, weight);
        });
    nextTwin = new int[n];
    Arrays.setAll(nextTwin, v -> v);
    Map<Long, Integer> firstWithHash = new HashMap<>();
    for (int v = 0; v < n; v++) {
      Integer apart = firstWithHash.putIfAbsent(hash[v], v);
      boolean linked = apart != null && linkIfTwins(apart, v);
      for (int arc = graph.firstArc(v); !linked && arc < graph.endArc(v); arc++) {
        int u = graph.head(arc);
        long weight = graph.weight(arc);
        linked =
            u < v && hash[u] - hash(v, weight) == hash[v] - hash(u, weight) && linkIfTwins(u, v);
      }
    }
  }

  /** Removes the twins of a vertex that have its color. */
  public void removeSameColored(int vertex, ColoringState state, BitSet vertices) {
    for (int twin = nextTwin[vertex]; twin != vertex; twin = nextTwin[twin]) {
      if (state.colorOf(twin) == state.colorOf(vertex)) {
        vertices.clear(twin);
      }
    }
  }

  private boolean linkIfTwins(int earlier, int vertex) {
    if (graph.degree(earlier) != graph.degree(vertex)) {
      return false;
    }
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      int third = graph.head(arc);
      if (third != earlier && graph.weightBetween(earlier, third) != graph.weight(arc)) {
        return false;
      }
    }
    nextTwin[vertex] = nextTwin[earlier];
    nextTwin[earlier] = vertex;
    return true;
  }

  private static long hash(int neighbor, long weight) {
    long mixed = (neighbor + 1L) * 0x9E3779B97F4A7C15L + weight * 0xC2B2AE3D27D4EB4FL;
    return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
  }
}
