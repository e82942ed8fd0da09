package maxccut.heuristic.internal.anneal;

import static maxccut.heuristic.internal.anneal.PopulationTuning.*;

import java.util.Arrays;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.replica.HubHeat;
import org.jspecify.annotations.Nullable;

/**
 * A graph with its weights rounded to fit the 16-bit lanes of the annealer. Rounding only steers
 * the search: every result is judged by the exact weights.
 *
 * <p>The weights are scaled so that the highest temperature is about a thousand units. A hub sees
 * its own arcs scaled down by its {@link HubHeat}. A vertex whose sum would still overflow counts
 * in coarser units, {@code 2^shift} of the common ones.
 */
public final class LaneGraph {
  /** About the most that the weights at one vertex add up to. Noise gets the rest of the range. */
  private static final int WEIGHT_RANGE = 1 << 14;

  /**
   * By the number of colors up to 4, the mean length of a run of equal weights from which counting
   * beats multiplying. With more colors there is no other vector kernel for the heat bath.
   */
  private static final double[] SHORTEST_RUN = {0, 0, 2.5, 13, 10};

  final int vertexCount;
  final int colorCount;
  final long sweepWork;

  /** For each vertex of the exact graph, its number here. */
  final int[] position;

  final int[] firstArc;

  /**
   * For each arc, where the lanes of its head begin. A vertex's arcs are in the order of weight.
   */
  final int[] headOffset;

  final short[] weight;
  final short[] weightSum;
  final int[] shift;

  /** What one unit of a vertex's rounded weights stands for, in the exact weights. */
  final double[] unit;

  /** Common units per unit of weight. */
  final double scale;

  /** The arcs in runs of equal weight, or null where counting in packed cells would not pay. */
  final @Nullable ArcRuns runs;

  public LaneGraph(WeightedGraph graph, int colorCount, double hottest) {
    this.vertexCount = graph.vertexCount();
    this.colorCount = colorCount;
    this.sweepWork = sweepWork(graph, colorCount);
    this.scale = Math.scalb(1.0, 9 - Math.getExponent(hottest));
    this.firstArc = new int[vertexCount + 1];
    this.headOffset = new int[2 * graph.edgeCount()];
    this.weight = new short[headOffset.length];
    this.weightSum = new short[vertexCount];
    this.shift = new int[vertexCount];
    this.unit = new double[vertexCount];
    this.position = sweepPositions(graph);
    int[] vertexAt = new int[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      vertexAt[position[v]] = v;
    }
    double[] heats = new HubHeat(graph).factors();
    for (int v = 0; v < vertexCount; v++) {
      double total = (double) graph.absWeight(vertexAt[v]);
      double heat = heats[vertexAt[v]];
      firstArc[v + 1] = firstArc[v] + graph.degree(vertexAt[v]);
      shift[v] = Math.max(0, Math.getExponent(total * scale / heat / WEIGHT_RANGE) + 1);
      roundArcs(graph, vertexAt[v], v, Math.scalb(scale / heat, -shift[v]));
    }
    ArcRuns found = new ArcRuns(this);
    this.runs =
        colorCount > 4 || weight.length >= SHORTEST_RUN[colorCount] * found.count() ? found : null;
  }

  private void roundArcs(WeightedGraph graph, int original, int v, double factor) {
    long[] arcs = new long[graph.degree(original)];
    double[] carry = new double[2];
    long roundedTotal = 0;
    for (int i = 0; i < arcs.length; i++) {
      int source = graph.firstArc(original) + i;
      double exact = (double) graph.weight(source) * factor;
      long rounded = Math.round(Math.abs(exact)) * (long) Math.signum(exact);
      if (Math.abs(exact) < LIGHT_ARC) {
        // Carrying the error on keeps the sum in range, and a hub's many light edges from
        // vanishing.
        int sign = exact > 0 ? 0 : 1;
        rounded = (long) (exact + carry[sign]);
        carry[sign] += exact - (double) rounded;
      }
      roundedTotal += Math.abs(rounded);
      arcs[i] = rounded << 32 | position[graph.head(source)];
    }
    Arrays.sort(arcs);
    for (int i = 0; i < arcs.length; i++) {
      weight[firstArc[v] + i] = (short) (arcs[i] >> 32);
      weightSum[v] += weight[firstArc[v] + i];
      headOffset[firstArc[v] + i] = (int) arcs[i] * Kernel.LANES;
    }
    unit[v] = (double) graph.absWeight(original) / (double) Math.max(1, roundedTotal);
  }

  /**
   * Orders the vertices for speed. Runs of equal degree let the processor predict the loops over
   * the arcs, and within a run by the classes of a greedy coloring, no update waits for the one
   * before.
   */
  private static int[] sweepPositions(WeightedGraph graph) {
    int n = graph.vertexCount();
    int[] colorClass = new int[n];
    long[] keys = new long[n];
    for (int v = 0; v < n; v++) {
      long taken = 0;
      int negative = 0;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        taken |= graph.head(arc) < v ? 1L << colorClass[graph.head(arc)] : 0;
        negative += graph.weight(arc) < 0 ? 1 : 0;
      }
      colorClass[v] = Math.min(Long.numberOfTrailingZeros(~taken), Long.SIZE - 1);
      long shape =
          Math.min(graph.degree(v), 1 << 16) * 64L
              + (graph.degree(v) > 4 ? Math.min(negative, 63) : 0);
      keys[v] = (shape * Long.SIZE + colorClass[v]) << 32 | v;
    }
    Arrays.sort(keys);
    int[] position = new int[n];
    for (int i = 0; i < n; i++) {
      position[(int) keys[i]] = i;
    }
    return position;
  }

  /** Returns the work of one sweep of one block. */
  public static long sweepWork(WeightedGraph graph, int colorCount) {
    int planes = colorCount > Kernel.MOST_COLORS ? 1 : (colorCount + 3) / 4;
    return colorCount == 2
        ? 2L * graph.edgeCount() + 6L * graph.vertexCount()
        : planes * (3L * graph.edgeCount() + 18L * graph.vertexCount());
  }
}
