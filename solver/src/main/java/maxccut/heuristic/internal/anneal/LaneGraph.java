package maxccut.heuristic.internal.anneal;

import java.util.Arrays;
import maxccut.graph.WeightedGraph;

/**
 * A graph with its weights rounded to fit the 16-bit lanes of the annealer. Rounding only steers
 * the search: every result is judged by the exact weights.
 *
 * <p>The weights are scaled so that the highest temperature is about a thousand units. A vertex
 * whose sum would then overflow counts in coarser units, {@code 2^shift} of the common ones.
 */
public final class LaneGraph {
  /** The most that the weights at one vertex add up to. Noise gets the rest of the range. */
  static final int WEIGHT_RANGE = 1 << 14;

  final int vertexCount;
  final int colorCount;
  final int lanes;
  final long sweepWork;

  /** For each vertex of the exact graph, its number here. */
  final int[] position;

  final int[] firstArc;

  /** For each arc, where the lanes of its head begin. */
  final int[] headOffset;

  final short[] weight;
  final short[] weightSum;
  final int[] shift;

  /** Common units per unit of weight: a power of two, so small integers stay exact. */
  final double scale;

  public LaneGraph(WeightedGraph graph, int colorCount, int lanes, double hottest) {
    this.vertexCount = graph.vertexCount();
    this.colorCount = colorCount;
    this.lanes = lanes;
    this.sweepWork = sweepWork(graph);
    this.scale = Math.scalb(1.0, 9 - Math.getExponent(hottest));
    this.firstArc = new int[vertexCount + 1];
    this.headOffset = new int[2 * graph.edgeCount()];
    this.weight = new short[headOffset.length];
    this.weightSum = new short[vertexCount];
    this.shift = new int[vertexCount];
    this.position = sweepPositions(graph);
    int[] vertexAt = new int[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      vertexAt[position[v]] = v;
    }
    for (int v = 0; v < vertexCount; v++) {
      int original = vertexAt[v];
      firstArc[v + 1] = firstArc[v] + graph.degree(original);
      shift[v] =
          Math.max(0, Math.getExponent(graph.absWeight(original) * scale / WEIGHT_RANGE) + 1);
      double unit = Math.scalb(scale, -shift[v]);
      double[] carry = new double[2];
      for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++) {
        int source = graph.firstArc(original) + arc - firstArc[v];
        // Carrying the rounding error on keeps the sum in range, and the many light edges of a hub
        // from all vanishing.
        int sign = graph.weight(source) > 0 ? 0 : 1;
        double exact = graph.weight(source) * unit + carry[sign];
        weight[arc] = (short) exact;
        carry[sign] = exact - weight[arc];
        weightSum[v] += weight[arc];
        headOffset[arc] = position[graph.head(source)] * lanes;
      }
    }
  }

  /**
   * Orders the vertices for speed. Runs of equal degree let the processor predict the loop over the
   * arcs, and within a run by the classes of a greedy coloring, no update waits for the one before.
   */
  private static int[] sweepPositions(WeightedGraph graph) {
    int n = graph.vertexCount();
    int[] colorClass = new int[n];
    long[] keys = new long[n];
    for (int v = 0; v < n; v++) {
      long taken = 0;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.head(arc) < v; arc++) {
        taken |= 1L << colorClass[graph.head(arc)];
      }
      colorClass[v] = Math.min(Long.numberOfTrailingZeros(~taken), Long.SIZE - 1);
      keys[v] = ((long) Math.min(graph.degree(v), 1 << 20) * Long.SIZE + colorClass[v]) << 32 | v;
    }
    Arrays.sort(keys);
    int[] position = new int[n];
    for (int i = 0; i < n; i++) {
      position[(int) keys[i]] = i;
    }
    return position;
  }

  /** Returns the work of one sweep of one block. */
  public static long sweepWork(WeightedGraph graph) {
    return 2L * graph.edgeCount() + 4L * graph.vertexCount();
  }
}
