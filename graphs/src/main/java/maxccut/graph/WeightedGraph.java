package maxccut.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable simple graph on the vertices {@code 0..n-1}, with nonzero integer edge weights.
 *
 * <p>Each edge is stored as two <em>arcs</em>, one from each end. The arcs of {@code v} are {@code
 * firstArc(v)..endArc(v)-1}, ordered by the neighbor that they lead to.
 */
public final class WeightedGraph {
  /**
   * The largest allowed sum of absolute weights, 2<sup>60</sup>. Searches add up small multiples of
   * that sum, which must still fit in a {@code long}.
   */
  public static final long MAX_TOTAL_WEIGHT = 1L << 60;

  private final int[] firstArc;
  private final int[] head;
  private final long[] weight;
  private final long positiveWeight;
  private final long totalAbsWeight;
  private final long maxAbsWeight;
  private final int maxDegree;

  WeightedGraph(int[] firstArc, int[] head, long[] weight) {
    this.firstArc = firstArc;
    this.head = head;
    this.weight = weight;
    long positive = 0;
    long total = 0;
    long heaviest = 0;
    int degree = 0;
    for (long w : weight) {
      positive += Math.max(w, 0);
      total += Math.abs(w);
      heaviest = Math.max(heaviest, Math.abs(w));
    }
    for (int v = 0; v + 1 < firstArc.length; v++) {
      degree = Math.max(degree, firstArc[v + 1] - firstArc[v]);
    }
    this.positiveWeight = positive / 2;
    this.totalAbsWeight = total / 2;
    this.maxAbsWeight = heaviest;
    this.maxDegree = degree;
  }

  /** Receives the edges of a graph. */
  @FunctionalInterface
  public interface EdgeVisitor {
    /** Receives one edge, with {@code u < v}. */
    void visit(int u, int v, long weight);
  }

  /** Starts a graph with the given number of vertices. */
  public static GraphBuilder builder(int vertexCount) {
    return new GraphBuilder(vertexCount);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return firstArc.length - 1;
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return head.length / 2;
  }

  /** Returns the number of neighbors of a vertex. */
  public int degree(int vertex) {
    return firstArc[vertex + 1] - firstArc[vertex];
  }

  /** Returns the largest degree. */
  public int maxDegree() {
    return maxDegree;
  }

  /** Returns the first arc of a vertex. */
  public int firstArc(int vertex) {
    return firstArc[vertex];
  }

  /** Returns the index after the last arc of a vertex. */
  public int endArc(int vertex) {
    return firstArc[vertex + 1];
  }

  /** Returns the vertex that an arc leads to. */
  public int head(int arc) {
    return head[arc];
  }

  /** Returns the weight of an arc's edge. */
  public long weight(int arc) {
    return weight[arc];
  }

  /** Returns the weight of the edge between two vertices, or 0 if there is none. */
  public long weightBetween(int u, int v) {
    int arc = Arrays.binarySearch(head, firstArc[u], firstArc[u + 1], v);
    return arc < 0 ? 0 : weight[arc];
  }

  /** Returns the sum of the positive weights, which no coloring exceeds. */
  public long positiveWeight() {
    return positiveWeight;
  }

  /** Returns the sum of the absolute weights. */
  public long totalAbsWeight() {
    return totalAbsWeight;
  }

  /** Returns the sum of the absolute weights at a vertex. */
  public long absWeight(int vertex) {
    long sum = 0;
    for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      sum += Math.abs(weight[arc]);
    }
    return sum;
  }

  /** Returns the largest absolute weight, or 0 without edges. */
  public long maxAbsWeight() {
    return maxAbsWeight;
  }

  /** Visits each edge once, ordered by its smaller end and then by its larger end. */
  public void forEachEdge(EdgeVisitor visitor) {
    for (int u = 0; u < vertexCount(); u++) {
      for (int arc = firstArc[u]; arc < firstArc[u + 1]; arc++) {
        if (u < head[arc]) {
          visitor.visit(u, head[arc], weight[arc]);
        }
      }
    }
  }

  /**
   * Returns the total weight of the edges whose ends have different colors.
   *
   * @throws IllegalArgumentException if the coloring has another number of vertices
   */
  public long value(Coloring coloring) {
    if (coloring.vertexCount() != vertexCount()) {
      throw new IllegalArgumentException(
          "the coloring has " + coloring.vertexCount() + " vertices, the graph " + vertexCount());
    }
    long twice = 0;
    for (int u = 0; u < vertexCount(); u++) {
      int color = coloring.colorOf(u);
      for (int arc = firstArc[u]; arc < firstArc[u + 1]; arc++) {
        twice += color == coloring.colorOf(head[arc]) ? 0 : weight[arc];
      }
    }
    return twice / 2;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WeightedGraph that
        && Arrays.equals(firstArc, that.firstArc)
        && Arrays.equals(head, that.head)
        && Arrays.equals(weight, that.weight);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Arrays.hashCode(firstArc) + Arrays.hashCode(head)) + Arrays.hashCode(weight);
  }

  /** Returns the size, and for a small graph the edges too. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(vertexCount() + " vertices, " + edgeCount() + " edges");
    if (edgeCount() <= 100) {
      forEachEdge((u, v, w) -> text.append(' ').append(u + "-" + v + ":" + w));
    }
    return text.toString();
  }
}
