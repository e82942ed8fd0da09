package maxccut.bound.internal.sdp;

import static maxccut.bound.internal.sdp.SdpTuning.*;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import maxccut.bound.internal.relax.NodeHeap;
import maxccut.graph.WeightedGraph;

/**
 * A minimum-degree order, which keeps a Cholesky factor sparse.
 *
 * @param seconds a cautious guess at the time that the checker needs to factor in this order
 */
@SuppressWarnings("ArrayRecordComponent")
public record EliminationOrder(int[] vertices, double seconds) {

  /** Returns nothing if the factor would not fit in half the heap, or the time is up. */
  public static Optional<EliminationOrder> of(WeightedGraph graph, BooleanSupplier timeIsUp) {
    int n = graph.vertexCount();
    int[][] neighbors = new int[n][];
    NodeHeap byDegree = new NodeHeap();
    for (int v = 0; v < n; v++) {
      neighbors[v] = IntStream.range(graph.firstArc(v), graph.endArc(v)).map(graph::head).toArray();
      byDegree.push(v, neighbors[v].length);
    }
    int[] order = new int[n];
    boolean[] eliminated = new boolean[n];
    int[] buffer = new int[n];
    int count = 0;
    int dense = 0;
    double sparseSteps = 0.5 * n * n;
    double bytesLeft = (double) Runtime.getRuntime().maxMemory() / 2 - 300.0 * graph.edgeCount();
    double entries = 2.0 * graph.edgeCount();
    while (count < n) {
      int degree = (int) byDegree.smallestKey();
      int v = byDegree.pop();
      if (eliminated[v] || degree != neighbors[v].length) {
        continue;
      }
      if (timeIsUp.getAsBoolean() || 24 * entries > bytesLeft) {
        return Optional.empty();
      }
      eliminated[v] = true;
      order[count++] = v;
      if (dense > 0 || degree > (n - count) / 8) {
        dense++;
        continue;
      }
      sparseSteps += 0.5 * degree * degree;
      bytesLeft -= 48.0 * degree;
      entries -= degree;
      for (int u : neighbors[v]) {
        entries -= neighbors[u].length;
        neighbors[u] = union(neighbors[u], neighbors[v], u, v, buffer);
        entries += neighbors[u].length;
        byDegree.push(u, neighbors[u].length);
      }
    }
    double seconds =
        sparseSteps / SPARSE_STEPS_PER_SECOND + Math.pow(dense, 3) / 6 / DENSE_STEPS_PER_SECOND;
    return 4.0 * dense * dense > bytesLeft
        ? Optional.empty()
        : Optional.of(new EliminationOrder(order, seconds));
  }

  /** Merges two ascending lists, leaving out u and v. */
  private static int[] union(int[] a, int[] b, int u, int v, int[] buffer) {
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      int fromA = i < a.length ? a[i] : Integer.MAX_VALUE;
      int fromB = j < b.length ? b[j] : Integer.MAX_VALUE;
      int next = Math.min(fromA, fromB);
      i += fromA == next ? 1 : 0;
      j += fromB == next ? 1 : 0;
      if (next != u && next != v) {
        buffer[size++] = next;
      }
    }
    return Arrays.copyOf(buffer, size);
  }
}
