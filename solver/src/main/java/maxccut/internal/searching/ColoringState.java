package maxccut.internal.searching;

import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import org.jspecify.annotations.Nullable;

/**
 * A coloring under change, with its value. Making a move takes time linear in the degree.
 *
 * <p>With few colors it keeps a <em>row</em> for each vertex, of its weight to each color, and
 * prices a move in constant time. With many, only vertices of degree c/2 or more have a row, and
 * the others add up their edges when asked. Time and memory then do not grow with c beyond the
 * degrees. Several threads may read it, but only one may ask for best colors and gains.
 */
public final class ColoringState {
  /** Up to so many colors, all vertices have a row. */
  public static final int FEW_COLORS = 16;

  private static final int NO_ROW = -1;

  private final WeightedGraph graph;
  private final int colorCount;
  private final int[] colors;
  private final long[] weightToColor;

  /** Where each vertex's row starts, or null if all have one. */
  private final int @Nullable [] rowStart;

  /** All zeros, but while the row of a vertex that has none is needed. */
  private final long[] spareRow;

  private long value;

  /** Starts from a coloring of the graph. */
  public ColoringState(WeightedGraph graph, Coloring start) {
    this(graph, start, !hasManyColors(graph, start.colorCount()));
  }

  private ColoringState(WeightedGraph graph, Coloring start, boolean allRows) {
    this.graph = graph;
    this.value = graph.value(start);
    this.colorCount = start.colorCount();
    this.colors = start.toArray();
    this.rowStart = allRows ? null : new int[colors.length];
    this.spareRow = new long[allRows ? 0 : colorCount];
    long cells = allRows ? (long) colors.length * colorCount : 0;
    for (int v = 0; rowStart != null && v < colors.length; v++) {
      rowStart[v] = 2L * graph.degree(v) >= colorCount ? (int) cells : NO_ROW;
      cells += rowStart[v] == NO_ROW ? 0 : colorCount;
    }
    if (cells > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException("vertices times colors must stay below 2^31");
    }
    this.weightToColor = new long[(int) cells];
    for (int v = 0; v < colors.length; v++) {
      int row = row(v);
      for (int arc = graph.firstArc(v); row != NO_ROW && arc < graph.endArc(v); arc++) {
        weightToColor[row + colors[graph.head(arc)]] += graph.weight(arc);
      }
    }
  }

  /** Returns a state with a row for every vertex, for a search that prices all moves anyway. */
  public static ColoringState withAllRows(WeightedGraph graph, Coloring start) {
    return new ColoringState(graph, start, true);
  }

  /** Returns whether c is large, and more than twice the mean degree. */
  public static boolean hasManyColors(WeightedGraph graph, int c) {
    return c > FEW_COLORS && (long) c * graph.vertexCount() > 4L * graph.edgeCount();
  }

  public WeightedGraph graph() {
    return graph;
  }

  public int colorCount() {
    return colorCount;
  }

  public int colorOf(int vertex) {
    return colors[vertex];
  }

  public long value() {
    return value;
  }

  /** Returns the total weight of the edges from a vertex to its neighbors of one color. */
  public long weightTo(int vertex, int color) {
    int row = row(vertex);
    return row == NO_ROW ? addUp(vertex, color) : weightToColor[row + color];
  }

  private int row(int vertex) {
    return rowStart == null ? vertex * colorCount : rowStart[vertex];
  }

  private long addUp(int vertex, int color) {
    long sum = 0;
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      sum += colors[graph.head(arc)] == color ? graph.weight(arc) : 0;
    }
    return sum;
  }

  /** Returns how much the value would rise if only this vertex took this color. */
  public long gain(int vertex, int color) {
    return weightTo(vertex, colors[vertex]) - weightTo(vertex, color);
  }

  /** Returns the other color that gains a vertex the most, the lowest of equals. */
  public int bestOtherColor(int vertex) {
    int row = row(vertex);
    return row == NO_ROW
        ? bestWithoutRow(vertex)
        : lightest(weightToColor, row, colorCount, colors[vertex]);
  }

  /** Of the first degree + 2 colors, another one is free. Only a neighbor's can be better. */
  private int bestWithoutRow(int vertex) {
    int first = graph.firstArc(vertex);
    int end = graph.endArc(vertex);
    for (int arc = first; arc < end; arc++) {
      spareRow[colors[graph.head(arc)]] += graph.weight(arc);
    }
    int best = lightest(spareRow, 0, end - first + 2, colors[vertex]);
    for (int arc = first; arc < end; arc++) {
      int color = colors[graph.head(arc)];
      if (color != colors[vertex]
          && (spareRow[color] < spareRow[best]
              || (spareRow[color] == spareRow[best] && color < best))) {
        best = color;
      }
    }
    for (int arc = first; arc < end; arc++) {
      spareRow[colors[graph.head(arc)]] = 0;
    }
    return best;
  }

  private static int lightest(long[] weights, int row, int count, int except) {
    int best = except == 0 ? 1 : 0;
    for (int color = best + 1; color < count; color++) {
      if (color != except && weights[row + color] < weights[row + best]) {
        best = color;
      }
    }
    return best;
  }

  /** Returns the gain of the best move of a vertex. */
  public long bestGain(int vertex) {
    return gain(vertex, bestOtherColor(vertex));
  }

  /** Recolors a vertex. */
  public void move(int vertex, int color) {
    int old = colors[vertex];
    value += gain(vertex, color);
    colors[vertex] = color;
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int row = row(graph.head(arc));
      if (row != NO_ROW) {
        long weight = graph.weight(arc);
        weightToColor[row + old] -= weight;
        weightToColor[row + color] += weight;
      }
    }
  }

  /** Returns the current coloring. */
  public Coloring snapshot() {
    return Coloring.of(colorCount, colors);
  }

  /** Gives each vertex in turn its best color, if that gains. */
  public void sweepGreedily() {
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (bestGain(v) > 0) {
        move(v, bestOtherColor(v));
      }
    }
  }

  /**
   * Returns what two moves on the ends of an edge gain together beyond their single gains, as a
   * multiple (from -2 to 2) of the edge's weight.
   */
  public static int interaction(int fromU, int toU, int fromV, int toV) {
    return (toU == fromV ? 1 : 0)
        + (toV == fromU ? 1 : 0)
        - (fromU == fromV ? 1 : 0)
        - (toU == toV ? 1 : 0);
  }
}
