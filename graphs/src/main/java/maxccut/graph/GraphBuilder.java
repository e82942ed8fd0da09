package maxccut.graph;

import java.util.Arrays;

/**
 * Collects the edges of a {@link WeightedGraph}. Repeated edges add up. Loops and edges of weight 0
 * are dropped, as they change no coloring's value.
 */
public final class GraphBuilder {
  /** Up to here, sorting in place beats a sort that needs arrays of its own. */
  private static final int FEW_ARCS = 32;

  private final int vertexCount;
  private int[] ends = new int[32];
  private long[] weights = new long[16];
  private int edgeCount;
  private long totalAbsWeight;

  GraphBuilder(int vertexCount) {
    if (vertexCount < 0) {
      throw new IllegalArgumentException("negative number of vertices: " + vertexCount);
    }
    this.vertexCount = vertexCount;
  }

  /**
   * Adds an edge.
   *
   * @throws IllegalArgumentException if an end is no vertex, or if the absolute weights now add up
   *     to more than {@link WeightedGraph#MAX_TOTAL_WEIGHT}
   */
  public GraphBuilder addEdge(int u, int v, long weight) {
    if (Math.min(u, v) < 0 || Math.max(u, v) >= vertexCount) {
      throw new IllegalArgumentException(
          "edge " + u + "-" + v + " has an end outside 0.." + (vertexCount - 1));
    }
    if (u == v || weight == 0) {
      return this;
    }
    long room = WeightedGraph.MAX_TOTAL_WEIGHT - totalAbsWeight;
    if (weight > room || weight < -room) {
      throw new IllegalArgumentException("the absolute weights add up to more than 2^60");
    }
    totalAbsWeight += Math.abs(weight);
    if (edgeCount == weights.length) {
      weights = Arrays.copyOf(weights, edgeCount + edgeCount / 2);
      ends = Arrays.copyOf(ends, 2 * weights.length);
    }
    ends[2 * edgeCount] = u;
    ends[2 * edgeCount + 1] = v;
    weights[edgeCount++] = weight;
    return this;
  }

  /** Returns the graph. */
  public WeightedGraph build() {
    int arcCount = 2 * edgeCount;
    int[] firstArc = new int[vertexCount + 1];
    for (int end = 0; end < arcCount; end++) {
      firstArc[ends[end] + 1]++;
    }
    for (int v = 0; v < vertexCount; v++) {
      firstArc[v + 1] += firstArc[v];
    }

    int[] head = new int[arcCount];
    long[] weight = new long[arcCount];
    int[] next = firstArc.clone();
    for (int end = 0; end < arcCount; end++) {
      int arc = next[ends[end]]++;
      head[arc] = ends[end ^ 1];
      weight[arc] = weights[end / 2];
    }
    for (int v = 0; v < vertexCount; v++) {
      sortByHead(head, weight, firstArc[v], firstArc[v + 1]);
    }

    int kept = mergeRepeats(firstArc, head, weight);
    return kept == arcCount
        ? new WeightedGraph(firstArc, head, weight)
        : new WeightedGraph(firstArc, Arrays.copyOf(head, kept), Arrays.copyOf(weight, kept));
  }

  private static void sortByHead(int[] head, long[] weight, int from, int to) {
    if (to - from <= FEW_ARCS) {
      insertionSort(head, weight, from, to);
      return;
    }
    long[] keys = new long[to - from];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) head[from + i] << 32 | i;
    }
    Arrays.sort(keys);
    long[] unsorted = Arrays.copyOfRange(weight, from, to);
    for (int i = 0; i < keys.length; i++) {
      head[from + i] = (int) (keys[i] >> 32);
      weight[from + i] = unsorted[(int) keys[i]];
    }
  }

  private static void insertionSort(int[] head, long[] weight, int from, int to) {
    for (int next = from + 1; next < to; next++) {
      int nextHead = head[next];
      long nextWeight = weight[next];
      int hole = next;
      for (; hole > from && head[hole - 1] > nextHead; hole--) {
        head[hole] = head[hole - 1];
        weight[hole] = weight[hole - 1];
      }
      head[hole] = nextHead;
      weight[hole] = nextWeight;
    }
  }

  /** Sums runs of equal arcs in place, drops those that cancel, and returns how many remain. */
  private int mergeRepeats(int[] firstArc, int[] head, long[] weight) {
    int kept = 0;
    int arc = 0;
    for (int v = 0; v < vertexCount; v++) {
      int end = firstArc[v + 1];
      while (arc < end) {
        int neighbor = head[arc];
        long sum = 0;
        while (arc < end && head[arc] == neighbor) {
          sum += weight[arc++];
        }
        if (sum != 0) {
          head[kept] = neighbor;
          weight[kept++] = sum;
        }
      }
      firstArc[v + 1] = kept;
    }
    return kept;
  }
}
