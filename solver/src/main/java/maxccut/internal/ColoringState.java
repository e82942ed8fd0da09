package maxccut.internal;

import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;

/**
 * A coloring under change, with its value and each vertex's weight to each color. Pricing a move
 * takes constant time, and making one takes time linear in the degree.
 */
public final class ColoringState {
  private final WeightedGraph graph;
  private final int colorCount;
  private final int[] colors;
  private final long[] weightToColor;
  private long value;

  /** Starts from a coloring of the graph. */
  public ColoringState(WeightedGraph graph, Coloring start) {
    this.graph = graph;
    this.value = graph.value(start);
    this.colorCount = start.colorCount();
    this.colors = start.toArray();
    if ((long) colors.length * colorCount > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException("vertices times colors must stay below 2^31");
    }
    this.weightToColor = new long[colors.length * colorCount];
    for (int v = 0; v < colors.length; v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        weightToColor[v * colorCount + colors[graph.head(arc)]] += graph.weight(arc);
      }
    }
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
    return weightToColor[vertex * colorCount + color];
  }

  /** Returns how much the value would rise if only this vertex took this color. */
  public long gain(int vertex, int color) {
    return weightTo(vertex, colors[vertex]) - weightTo(vertex, color);
  }

  /** Returns the other color that gains a vertex the most, the lowest of equals. */
  public int bestOtherColor(int vertex) {
    int best = colors[vertex] == 0 ? 1 : 0;
    for (int color = best + 1; color < colorCount; color++) {
      if (color != colors[vertex] && weightTo(vertex, color) < weightTo(vertex, best)) {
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
      int row = graph.head(arc) * colorCount;
      long weight = graph.weight(arc);
      weightToColor[row + old] -= weight;
      weightToColor[row + color] += weight;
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
