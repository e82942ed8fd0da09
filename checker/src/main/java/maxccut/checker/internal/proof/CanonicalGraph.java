package maxccut.checker.internal.proof;

import java.util.Arrays;

/**
 * An immutable graph in the form that certificates refer to: no loops, no repeated edges, no weight
 * 0, and the edges sorted by their smaller and then their larger ends. All count from 0.
 */
public final class CanonicalGraph {
  /** The largest sum of absolute weights. It leaves room for small multiples within 64 bits. */
  public static final long MAX_TOTAL_WEIGHT = 1L << 60;

  /** The edges whose smaller end is u are those from firstEdge[u] to before firstEdge[u + 1]. */
  private final int[] firstEdge;

  private final int[] smaller;
  private final int[] larger;
  private final long[] weights;
  private final long positiveWeight;
  private final long stepOfTwoColors;
  private final long stepOfMoreColors;

  private CanonicalGraph(int vertexCount, int[] smaller, int[] larger, long[] weights) {
    this.smaller = smaller;
    this.larger = larger;
    this.weights = weights;
    firstEdge = new int[vertexCount + 1];
    long[] degrees = new long[vertexCount];
    long positive = 0;
    long divisor = 0;
    for (int edge = 0; edge < weights.length; edge++) {
      firstEdge[smaller[edge] + 1]++;
      degrees[smaller[edge]] += weights[edge];
      degrees[larger[edge]] += weights[edge];
      positive += Math.max(0, weights[edge]);
      divisor = gcd(weights[edge], divisor);
    }
    positiveWeight = positive;
    stepOfMoreColors = Math.max(1, divisor);
    divisor *= 2;
    for (int v = 0; v < vertexCount; v++) {
      firstEdge[v + 1] += firstEdge[v];
      divisor = gcd(degrees[v], divisor);
    }
    stepOfTwoColors = Math.max(1, divisor);
  }

  public int vertexCount() {
    return firstEdge.length - 1;
  }

  public int edgeCount() {
    return weights.length;
  }

  public boolean hasVertex(int v) {
    return 0 <= v && v < vertexCount();
  }

  public int smallerEnd(int edge) {
    return smaller[edge];
  }

  public int largerEnd(int edge) {
    return larger[edge];
  }

  public long weight(int edge) {
    return weights[edge];
  }

  /** Returns the edge between two vertices, or a negative number if there is none. */
  public int edge(int u, int v) {
    int from = Math.min(u, v);
    return Arrays.binarySearch(larger, firstEdge[from], firstEdge[from + 1], Math.max(u, v));
  }

  /** Returns the sum of the positive weights, which no coloring exceeds. */
  public long positiveWeight() {
    return positiveWeight;
  }

  /**
   * Returns a number that divides every c-coloring's value. With two colors, a value is the sum of
   * one side's weighted degrees less twice the weight inside it.
   */
  public long valueStep(int c) {
    return c == 2 ? stepOfTwoColors : stepOfMoreColors;
  }

  /** Rounds a bound on the values of c-colorings down to a multiple of {@link #valueStep}. */
  public long roundDown(long bound, int c) {
    return bound - Math.floorMod(bound, valueStep(c));
  }

  private static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : b == 1 ? 1 : gcd(b, a % b);
  }

  /** Collects edges in any order, and makes them canonical in linear time. */
  public static final class EdgeCollector {
    private final int vertexCount;
    private int[] smaller = new int[16];
    private int[] larger = new int[16];
    private long[] weights = new long[16];
    private int count;
    private long room = MAX_TOTAL_WEIGHT;

    public EdgeCollector(int vertexCount) {
      this.vertexCount = vertexCount;
    }

    /**
     * Adds to the weight between two vertices. A loop is dropped.
     *
     * @throws IllegalArgumentException if an end is no vertex
     * @throws ArithmeticException if the absolute weights now exceed {@link #MAX_TOTAL_WEIGHT}
     */
    public EdgeCollector add(int u, int v, long weight) {
      if (Math.min(u, v) < 0 || Math.max(u, v) >= vertexCount) {
        throw new IllegalArgumentException("an edge has an end that is no vertex");
      }
      if (u == v) {
        return this;
      }
      if (weight > room || weight < -room) {
        throw new ArithmeticException("the absolute weights add up to more than 2^60");
      }
      room -= Math.abs(weight);
      if (count == weights.length) {
        smaller = Arrays.copyOf(smaller, 2 * count);
        larger = Arrays.copyOf(larger, 2 * count);
        weights = Arrays.copyOf(weights, 2 * count);
      }
      smaller[count] = Math.min(u, v);
      larger[count] = Math.max(u, v);
      weights[count++] = weight;
      return this;
    }

    public CanonicalGraph build() {
      int[] edges = new int[count];
      Arrays.setAll(edges, edge -> edge);
      edges = isSorted() ? edges : sortedBy(smaller, sortedBy(larger, edges));
      int[] us = new int[count];
      int[] vs = new int[count];
      long[] sums = new long[count];
      int kept = 0;
      for (int i = 0; i < count; ) {
        us[kept] = smaller[edges[i]];
        vs[kept] = larger[edges[i]];
        while (i < count && smaller[edges[i]] == us[kept] && larger[edges[i]] == vs[kept]) {
          sums[kept] += weights[edges[i++]];
        }
        kept += sums[kept] == 0 ? 0 : 1;
      }
      return new CanonicalGraph(
          vertexCount, Arrays.copyOf(us, kept), Arrays.copyOf(vs, kept), Arrays.copyOf(sums, kept));
    }

    private boolean isSorted() {
      int i = 1;
      while (i < count
          && (smaller[i - 1] == smaller[i]
              ? larger[i - 1] <= larger[i]
              : smaller[i - 1] < smaller[i])) {
        i++;
      }
      return i >= count;
    }

    /** A counting sort, which keeps the order of edges with the same end. */
    private int[] sortedBy(int[] ends, int[] edges) {
      int[] next = new int[vertexCount + 1];
      for (int edge : edges) {
        next[ends[edge] + 1]++;
      }
      for (int v = 0; v < vertexCount; v++) {
        next[v + 1] += next[v];
      }
      int[] sorted = new int[edges.length];
      for (int edge : edges) {
        sorted[next[ends[edge]]++] = edge;
      }
      return sorted;
    }
  }
}
