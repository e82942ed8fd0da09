package maxccut.heuristic.internal.dense;

import static maxccut.heuristic.internal.dense.RowKernel.GROUP;
import static maxccut.heuristic.internal.dense.RowKernel.MARK;
import static maxccut.heuristic.internal.dense.RowKernel.ROWS;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;

/**
 * A graph's weights as rows, with as many of them in an int as fit: eight of ±1, three of up to
 * ±127, two of up to ±8191. An int is the sum of its weights, each shifted to its place, and has
 * room for the sum of {@link RowKernel#ROWS} rows. So rows are added without being unpacked. The
 * few weights that would widen all others are kept in lists.
 *
 * <p>A vertex far heavier than the others, such as that of a QUBO's linear terms, is <em>held</em>:
 * it keeps its color, which loses no coloring but for the colors' names. If the sums at the others
 * do not fit an int, the weights are rounded to a larger unit.
 */
public final class WeightMatrix {
  /** A vertex is held if its weights add up to so many times those of any other. */
  private static final int HELD_RATIO = 3;

  /** A listed weight costs about as much time as so many in a row. */
  private static final int LISTED_COST = 200;

  /** The held vertex, or -1. */
  public final int held;

  public final long unit;

  /** The vertices, and at least one group of padding. */
  public final int length;

  final RowKernel kernel;
  final int bits;
  final int[][] rows;

  /** For each vertex, pairs of a neighbor and a weight that is not in the row. */
  final int[][] listed;

  /** For each vertex, the sum of its weights, or 0 if it is held. */
  final int[] totals;

  /** For each group of vertices, its first int in a row, and its place in those ints. */
  final int[] wordOf;

  final int[] shiftOf;

  private final boolean coarse;

  /** Takes time linear in the number of edges, and in the size of the matrix. */
  public WeightMatrix(WeightedGraph graph, RowKernel kernel) {
    int n = graph.vertexCount();
    long[] sums = IntStream.range(0, n).mapToLong(graph::absWeight).toArray();
    long[] sorted = LongStream.of(sums).sorted().toArray();
    boolean holds = n > 1 && sorted[n - 1] > HELD_RATIO * sorted[n - 2];
    this.held = holds ? IntStream.range(0, n).filter(v -> sums[v] == sorted[n - 1]).sum() : -1;
    this.unit = 1 + sorted[holds ? n - 2 : n - 1] / (MARK / 2 - n);
    this.kernel = kernel;
    long[] arcsByBits = countByBits(graph);
    long vanishing = arcsByBits[0] + arcsByBits[1] + arcsByBits[2] + arcsByBits[3];
    this.coarse = unit > 1 && vanishing > graph.edgeCount() / 5;
    int places = places(arcsByBits, (long) n * n / LISTED_COST);
    int blocks = (n + GROUP - 1) / (GROUP * places) + 1;

    this.bits = Integer.SIZE / places;
    this.length = blocks * GROUP * places;
    this.wordOf = IntStream.range(0, length / GROUP).map(group -> group / places * GROUP).toArray();
    this.shiftOf = IntStream.range(0, length / GROUP).map(group -> group % places * bits).toArray();
    this.rows = new int[n][blocks * GROUP];
    this.listed = new int[n][];
    this.totals = new int[length];
    for (int v = 0; v < n; v++) {
      pack(graph, v);
    }
  }

  /** Counts the arcs between vertices that move, by the bits of their weights without the sign. */
  private long[] countByBits(WeightedGraph graph) {
    long[] counts = new long[Integer.SIZE + 1];
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end && v != held; arc++) {
        int weight = graph.head(arc) == held ? 1 : Math.abs(rounded(graph.weight(arc)));
        counts[Integer.SIZE - Integer.numberOfLeadingZeros(weight)]++;
      }
    }
    return counts;
  }

  /** Returns the most weights to an int that leave only so many arcs to be listed. */
  private static int places(long[] arcsByBits, long few) {
    int widest = arcsByBits.length - 1;
    for (long beyond = arcsByBits[widest]; beyond <= few && widest > 1; ) {
      beyond += arcsByBits[--widest];
    }
    return Math.max(1, Integer.SIZE / (widest + Integer.numberOfTrailingZeros(2 * ROWS)));
  }

  private void pack(WeightedGraph graph, int v) {
    int heaviest = (int) ((1L << (bits - 1)) / ROWS - 1);
    int[] row = rows[v];
    IntList beyond = new IntList();
    int total = 0;
    for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
      int u = graph.head(arc);
      int weight = rounded(graph.weight(arc));
      total += weight;
      if (u != held && Math.abs(weight) <= heaviest) {
        row[wordOf[u / GROUP] + u % GROUP] += weight << shiftOf[u / GROUP];
      } else if (u != held) {
        beyond.add(u);
        beyond.add(weight);
      }
    }
    listed[v] = beyond.toArray();
    totals[v] = v == held ? 0 : total;
  }

  private int rounded(long weight) {
    return (int) (unit == 1 ? weight : (long) Math.rint((double) weight / (double) unit));
  }

  /** Returns whether rounding has left a good part of the weights with next to no digits. */
  public boolean isCoarse() {
    return coarse;
  }

  public RowKernel kernel() {
    return kernel;
  }

  /** Returns the ints in a row. */
  public int rowLength() {
    return rows[0].length;
  }

  /** Returns what makes every place of an int positive, so that none borrows from the next. */
  static int bias(int bits) {
    int bias = 0;
    for (int end = bits; end <= Integer.SIZE; end += bits) {
      bias += 1 << (end - 1);
    }
    return bias;
  }

  /** Returns one weight of an int that has the {@link #bias}. */
  static int unpack(int word, int shift, int bits) {
    return (word >> shift & -1 >>> -bits) - (1 << (bits - 1));
  }
}
