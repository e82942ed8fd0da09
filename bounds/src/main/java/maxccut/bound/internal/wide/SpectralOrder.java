package maxccut.bound.internal.wide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * Sorts the vertices along a graph's longest direction. That is the order of the Fiedler vector:
 * the one, other than a constant, that changes least along the edges. Weights do not count.
 *
 * <p>It begins with the distances from a far vertex, and smooths them by the power method with
 * momentum, in O(m) time a step. Each connected part is sorted on its own.
 */
final class SpectralOrder {
  private final WeightedGraph graph;

  /** The connected parts, one after the other. */
  private final int[] order;

  private final double[] value;
  private final double[] previous;
  private final double[] next;

  private SpectralOrder(WeightedGraph graph) {
    this.graph = graph;
    order = new int[graph.vertexCount()];
    value = new double[order.length];
    previous = new double[order.length];
    next = new double[order.length];
  }

  /** With no steps, this is a breadth-first order. */
  static int[] find(WeightedGraph graph, int steps, SplittableRandom random, Deadline deadline) {
    SpectralOrder spectral = new SpectralOrder(graph);
    int n = graph.vertexCount();
    int[] order = spectral.order;
    boolean[] seen = new boolean[n];
    boolean[] seenAgain = new boolean[n];
    int root = n == 0 ? 0 : random.nextInt(n);
    for (int from = 0; from < n; ) {
      while (seen[root]) {
        root = (root + 1) % n;
      }
      int to = spectral.search(root, from, seen);
      spectral.search(order[to - 1], from, seenAgain);
      if (steps > 0 && to - from > 2) {
        spectral.smooth(from, to, steps, deadline);
        spectral.sort(from, to);
      }
      from = to;
    }
    return order;
  }

  /** Lists a connected part breadth first, with distances as values, and returns where it ends. */
  private int search(int root, int from, boolean[] seen) {
    int to = from;
    order[to++] = root;
    seen[root] = true;
    value[root] = 0;
    for (int i = from; i < to; i++) {
      for (int arc = graph.firstArc(order[i]); arc < graph.endArc(order[i]); arc++) {
        int u = graph.head(arc);
        if (!seen[u]) {
          seen[u] = true;
          value[u] = value[order[i]] + 1;
          order[to++] = u;
        }
      }
    }
    return to;
  }

  /** A step is one of the lazy random walk, whose eigenvalues lie between 0 and 1. */
  private void smooth(int from, int to, int steps, Deadline deadline) {
    for (int step = 0; step < steps && !deadline.expired(); step++) {
      if (!normalize(from, to)) {
        return;
      }
      double eigenvalue = 0;
      for (int i = from; i < to; i++) {
        int v = order[i];
        double around = 0;
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          around += value[graph.head(arc)];
        }
        next[v] = (value[v] + around / graph.degree(v)) / 2;
        eigenvalue += graph.degree(v) * value[v] * next[v];
      }
      for (int i = from; i < to; i++) {
        int v = order[i];
        double moved = next[v] - eigenvalue * eigenvalue / 4 * previous[v];
        previous[v] = value[v];
        value[v] = moved;
      }
    }
  }

  /** Makes the mean 0 and the norm 1, with degrees as weights. Returns false for a constant. */
  private boolean normalize(int from, int to) {
    double degrees = 0;
    double sum = 0;
    for (int i = from; i < to; i++) {
      degrees += graph.degree(order[i]);
      sum += graph.degree(order[i]) * value[order[i]];
    }
    double squares = 0;
    for (int i = from; i < to; i++) {
      value[order[i]] -= sum / degrees;
      squares += graph.degree(order[i]) * value[order[i]] * value[order[i]];
    }
    double norm = Math.sqrt(squares);
    for (int i = from; i < to && norm > 0; i++) {
      value[order[i]] /= norm;
      previous[order[i]] /= norm;
    }
    return norm > 0;
  }

  private void sort(int from, int to) {
    int[] sorted =
        IntStream.of(Arrays.copyOfRange(order, from, to))
            .boxed()
            .sorted(Comparator.comparingDouble(v -> value[v]))
            .mapToInt(v -> v)
            .toArray();
    System.arraycopy(sorted, 0, order, from, sorted.length);
  }
}
