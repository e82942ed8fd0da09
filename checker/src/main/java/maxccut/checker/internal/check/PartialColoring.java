package maxccut.checker.internal.check;

import java.util.Arrays;
import maxccut.checker.internal.proof.CanonicalGraph;

/**
 * The node of a search over the colors. A vertex is <em>free</em>, or has a color, or was dropped
 * since it can take a cheapest color whatever its free neighbors do. An edge is <em>lost</em> if it
 * is positive and uncut, or negative and cut.
 */
public final class PartialColoring {
  public static final int DROPPED = -1;
  final CanonicalGraph graph;
  final int n;
  final int c;

  /** The arcs of v are those from firstArc[v] to before firstArc[v + 1], by rising head. */
  final int[] firstArc;

  /** Twice the head, plus 1 if the edge is negative. */
  final int[] arcs;

  final int[] edgeOfArc;

  /** Each edge's absolute weight. */
  final long[] sizes;

  /** At v * c + a, what v loses to its colored neighbors with color a. */
  final long[] costs;

  final boolean[] free;

  /** How many colors the free neighbors can deny a vertex. A negative edge counts as all. */
  private final int[] threats;

  /** The vertices that are not free, in order, with their colors. */
  private final int[] taken;

  private final int[] colors;

  /** What is lost, and how many colors are in use, with so many vertices taken. */
  private final long[] lost;

  private final int[] used;
  private int takenCount;

  PartialColoring(CanonicalGraph graph, int c) {
    this.graph = graph;
    this.n = graph.vertexCount();
    this.c = c;
    int m = graph.edgeCount();
    firstArc = new int[n + 1];
    arcs = new int[2 * m];
    edgeOfArc = new int[2 * m];
    sizes = new long[m];
    costs = new long[Math.multiplyExact(n, c)];
    free = new boolean[n];
    threats = new int[n];
    taken = new int[n];
    colors = new int[n];
    lost = new long[n + 1];
    used = new int[n + 1];
    for (int edge = 0; edge < m; edge++) {
      firstArc[graph.smallerEnd(edge) + 1]++;
      firstArc[graph.largerEnd(edge) + 1]++;
      sizes[edge] = Math.abs(graph.weight(edge));
    }
    Arrays.parallelPrefix(firstArc, Integer::sum);
    int[] next = firstArc.clone();
    for (int end = 0; end < 2 * m; end++) {
      int edge = end / 2;
      int from = end % 2 == 0 ? graph.smallerEnd(edge) : graph.largerEnd(edge);
      int to = from ^ graph.smallerEnd(edge) ^ graph.largerEnd(edge);
      arcs[next[from]] = 2 * to + (graph.weight(edge) < 0 ? 1 : 0);
      edgeOfArc[next[from]++] = edge;
    }
    for (int v = 0; v < n; v++) {
      setFree(v, true);
    }
    dropAll();
  }

  public boolean isFree(int v) {
    return free[v];
  }

  public long cost(int v, int color) {
    return costs[v * c + color];
  }

  public long leastCost(int v) {
    long least = Long.MAX_VALUE;
    for (int color = 0; color < c; color++) {
      least = Math.min(least, cost(v, color));
    }
    return least;
  }

  /** Returns what the vertices that are not free lose. */
  public long lost() {
    return lost[takenCount];
  }

  /** Returns how many vertices are not free. */
  public int takenCount() {
    return takenCount;
  }

  /** Returns one of those, in the order in which they were taken. */
  public int taken(int index) {
    return taken[index];
  }

  /** Returns its color, or {@link #DROPPED}. */
  public int colorAt(int index) {
    return colors[index];
  }

  /** Goes to the first child, in which a free vertex has the first color. */
  void branch(int v) {
    take(v, 0);
    dropAll();
  }

  /**
   * Goes to the next node that is not below this one, and returns false if there is none. Colors
   * that are not in use are all alike, so a vertex tries just one of them.
   */
  boolean next() {
    while (takenCount > 0) {
      int v = taken[--takenCount];
      int color = colors[takenCount];
      setFree(v, true);
      if (color != DROPPED) {
        charge(v, color, -1);
        if (color < used[takenCount] && color + 1 < c) {
          take(v, color + 1);
          dropAll();
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Colored in reverse order, each dropped vertex still finds a cheapest color that no neighbor
   * has.
   */
  private void dropAll() {
    for (int before = -1; before < takenCount; ) {
      before = takenCount;
      for (int v = 0; v < n; v++) {
        if (free[v] && threats[v] < c && threats[v] < Integer.bitCount(cheapestColors(v))) {
          take(v, DROPPED);
        }
      }
    }
  }

  /** Returns a bit for each color of least cost. */
  int cheapestColors(int v) {
    long least = leastCost(v);
    int bits = 0;
    for (int color = 0; color < c; color++) {
      bits |= cost(v, color) == least ? 1 << color : 0;
    }
    return bits;
  }

  private void take(int v, int color) {
    lost[takenCount + 1] = lost() + (color == DROPPED ? leastCost(v) : cost(v, color));
    used[takenCount + 1] = Math.max(used[takenCount], color + 1);
    taken[takenCount] = v;
    colors[takenCount++] = color;
    setFree(v, false);
    if (color != DROPPED) {
      charge(v, color, 1);
    }
  }

  private void setFree(int v, boolean isFree) {
    free[v] = isFree;
    for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++) {
      threats[arcs[arc] >> 1] += (isFree ? 1 : -1) * (arcs[arc] % 2 == 0 ? 1 : c);
    }
  }

  private void charge(int v, int color, int sign) {
    for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++) {
      int first = (arcs[arc] >> 1) * c;
      long size = sign * sizes[edgeOfArc[arc]];
      if (arcs[arc] % 2 == 0) {
        costs[first + color] += size;
      } else {
        for (int other = 0; other < c; other++) {
          costs[first + other] += other == color ? 0 : size;
        }
      }
    }
  }
}
