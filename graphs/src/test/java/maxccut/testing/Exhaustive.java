package maxccut.testing;

import java.util.Arrays;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;

/** The reference that algorithms are tested against: it tries every coloring. */
public final class Exhaustive {
  private Exhaustive() {}

  public static long optimum(WeightedGraph graph, int c) {
    int n = graph.vertexCount();
    return bestWithin(graph, Coloring.of(c, new int[n]))[n];
  }

  /** Returns, for each k from 0 to n, the best value that recoloring at most k vertices gives. */
  public static long[] bestWithin(WeightedGraph graph, Coloring start) {
    int n = graph.vertexCount();
    long[] best = new long[n + 1];
    Arrays.fill(best, Long.MIN_VALUE);
    extend(graph, start, new int[n], 0, 0, 0, best);
    Arrays.parallelPrefix(best, Math::max);
    return best;
  }

  private static void extend(
      WeightedGraph graph, Coloring start, int[] colors, int v, int k, long value, long[] best) {
    if (v == colors.length) {
      best[k] = Math.max(best[k], value);
      return;
    }
    for (int color = 0; color < start.colorCount(); color++) {
      colors[v] = color;
      long cut = 0;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.head(arc) < v; arc++) {
        cut += colors[graph.head(arc)] == color ? 0 : graph.weight(arc);
      }
      extend(graph, start, colors, v + 1, color == start.colorOf(v) ? k : k + 1, value + cut, best);
    }
  }
}
