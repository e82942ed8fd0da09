package maxccut.internal.presolve;

import java.util.Arrays;

/**
 * A few <em>inner</em> vertices, their other neighbors, which are the <em>boundary</em>, and all
 * edges at the inner ones. Its <em>worth</em> for a coloring of the boundary is the best cut of
 * those edges, which it finds by trying all colorings up to the names of the colors.
 */
final class SmallPart {
  /** The boundary comes first. */
  final int[] vertices;

  final int boundarySize;
  private final int c;

  /** A row for each inner vertex, with its weights to the vertices before it. */
  private final long[] weights;

  SmallPart(WorkingGraph graph, int c, int[] vertices, int boundarySize) {
    this.vertices = vertices;
    this.boundarySize = boundarySize;
    this.c = c;
    weights = new long[(vertices.length - boundarySize) * vertices.length];
    for (int i = boundarySize; i < vertices.length; i++) {
      for (int j = 0; j < i; j++) {
        weights[row(i) + j] = graph.weight(vertices[i], vertices[j]);
      }
    }
  }

  /** Returns the weight between the i-th vertex, an inner one, and the j-th, for j &lt; i. */
  long weight(int i, int j) {
    return weights[row(i) + j];
  }

  /**
   * Returns the worth.
   *
   * @param colors by position; the boundary has the colors below {@code used}
   */
  long worth(int[] colors, int used) {
    return bestFrom(boundarySize, colors, used);
  }

  /** Gives the inner vertices their best colors, in a coloring of the whole graph. */
  void colorInside(int[] graphColors) {
    int[] colors = new int[vertices.length];
    int[] palette = new int[vertices.length];
    int used = 0;
    for (int i = 0; i < boundarySize; i++) {
      colors[i] = indexOf(graphColors[vertices[i]], palette, used);
      if (colors[i] == used) {
        palette[used++] = graphColors[vertices[i]];
      }
    }
    for (int i = boundarySize; i < vertices.length; i++) {
      int bestColor = 0;
      long best = Long.MIN_VALUE;
      for (int color = 0; color <= used && color < c; color++) {
        long value = bestWith(i, color, colors, used);
        bestColor = value > best ? color : bestColor;
        best = Math.max(best, value);
      }
      colors[i] = bestColor;
      if (bestColor == used) {
        int fresh = 0;
        while (indexOf(fresh, palette, used) < used) {
          fresh++;
        }
        palette[used++] = fresh;
      }
      graphColors[vertices[i]] = palette[bestColor];
    }
  }

  private long bestFrom(int i, int[] colors, int used) {
    if (i == vertices.length) {
      return 0;
    }
    long best = Long.MIN_VALUE;
    for (int color = 0; color <= used && color < c; color++) {
      best = Math.max(best, bestWith(i, color, colors, used));
    }
    return best;
  }

  private long bestWith(int i, int color, int[] colors, int used) {
    colors[i] = color;
    long cut = 0;
    for (int j = 0, row = row(i); j < i; j++) {
      cut += colors[j] == color ? 0 : weights[row + j];
    }
    return cut + bestFrom(i + 1, colors, Math.max(used, color + 1));
  }

  private int row(int i) {
    return (i - boundarySize) * vertices.length;
  }

  private static int indexOf(int color, int[] palette, int used) {
    int index = 0;
    while (index < used && palette[index] != color) {
      index++;
    }
    return index;
  }

  /** Returns the worth if just the i-th and j-th vertex have a second color; −1 stands for none. */
  long worthWithApart(int i, int j, int[] colors) {
    Arrays.fill(colors, 0);
    if (i < 0) {
      return worth(colors, Math.min(1, boundarySize));
    }
    colors[i] = 1;
    colors[j] = 1;
    return worth(colors, 2);
  }
}
