package maxccut.bound.internal.blocks;

import java.util.Arrays;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;

/**
 * Colors a connected graph in breadth-first order, each vertex as suits its colored neighbors best.
 * It takes O(n + m) for any c, and with two colors it satisfies all edges if any coloring does.
 */
final class GreedyColoring {
  private static final int UNSEEN = -2;
  private static final int WAITING = -1;

  private GreedyColoring() {}

  static Coloring of(WeightedGraph graph, int c) {
    int[] colors = new int[graph.vertexCount()];
    Arrays.fill(colors, UNSEEN);
    long[] conflict = new long[Math.min(c, graph.maxDegree() + 1)];
    IntList order = new IntList();
    order.add(0);
    colors[0] = WAITING;
    for (int next = 0; next < order.size(); next++) {
      int v = order.get(next);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int color = colors[graph.head(arc)];
        if (color == UNSEEN) {
          colors[graph.head(arc)] = WAITING;
          order.add(graph.head(arc));
        } else if (color != WAITING) {
          conflict[color] += graph.weight(arc);
        }
      }
      colors[v] = takeBestColor(graph, v, colors, conflict);
    }
    return Coloring.of(c, colors);
  }

  /** One of the colors up to the degree is unused, and a better one is some neighbor's. */
  private static int takeBestColor(WeightedGraph graph, int v, int[] colors, long[] conflict) {
    int best = 0;
    for (int color = 1; color < conflict.length && color <= graph.degree(v); color++) {
      best = conflict[color] < conflict[best] ? color : best;
    }
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      int color = colors[graph.head(arc)];
      best = color >= 0 && conflict[color] < conflict[best] ? color : best;
    }
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      conflict[Math.max(0, colors[graph.head(arc)])] = 0;
    }
    return best;
  }
}
