package maxccut.bound.internal.tree;

import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;

/**
 * Takes the best parts of two 2-colorings, in linear time. The edges that only one of them cuts
 * divide the graph into regions, and each region swaps its colors if that gains. On a large graph
 * every rounding is wrong somewhere, but seldom in the same place as the last.
 */
final class Fusion {
  private Fusion() {}

  /** Returns colors that are worth at least as much as the base. */
  static int[] of(WeightedGraph graph, Coloring base, int[] other) {
    int n = graph.vertexCount();
    int[] colors = base.toArray();
    boolean[] differs = new boolean[n];
    for (int v = 0; v < n; v++) {
      differs[v] = colors[v] != other[v];
    }
    boolean[] seen = new boolean[n];
    IntList region = new IntList();
    for (int start = 0; start < n; start++) {
      if (seen[start]) {
        continue;
      }
      seen[start] = true;
      region.truncate(0);
      region.add(start);
      long gain = 0;
      for (int next = 0; next < region.size(); next++) {
        int v = region.get(next);
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          int u = graph.head(arc);
          if (differs[u] != differs[v]) {
            gain += colors[u] == colors[v] ? graph.weight(arc) : -graph.weight(arc);
          } else if (!seen[u]) {
            seen[u] = true;
            region.add(u);
          }
        }
      }
      for (int i = 0; gain > 0 && i < region.size(); i++) {
        colors[region.get(i)] ^= 1;
      }
    }
    return colors;
  }
}
