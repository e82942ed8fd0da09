package maxccut.bound.internal.patches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;

/**
 * Orders the vertices of a small graph so that few at a time are in the <em>frontier</em>: placed,
 * but with a neighbor still to come. Dynamic programs take time exponential in that number.
 */
public final class SweepOrder {
  private final WeightedGraph graph;
  private final int[] order;
  private final boolean[] placed;
  private final int[] neighborsToCome;
  private final List<Integer> candidates = new ArrayList<>();
  private int frontier;

  private SweepOrder(WeightedGraph graph) {
    this.graph = graph;
    order = new int[graph.vertexCount()];
    placed = new boolean[order.length];
    neighborsToCome = new int[order.length];
    for (int v = 0; v < order.length; v++) {
      neighborsToCome[v] = graph.degree(v);
    }
  }

  /**
   * Returns the cheapest of some greedy orders, unless all need more than the given number of
   * states: at any one vertex, and in all.
   */
  public static Optional<int[]> find(
      WeightedGraph graph, int c, int tries, double maxStates, double maxTotal) {
    SplittableRandom random = new SplittableRandom(1);
    Optional<int[]> best = Optional.empty();
    double cheapest = maxTotal;
    for (int attempt = 0; attempt < tries; attempt++) {
      SweepOrder sweep = new SweepOrder(graph);
      double total = sweep.run(random.nextInt(graph.vertexCount()), c, maxStates, cheapest);
      if (total < cheapest) {
        cheapest = total;
        best = Optional.of(sweep.order);
      }
    }
    return best;
  }

  private double run(int start, int c, double maxStates, double maxTotal) {
    double total = 0;
    int root = start;
    for (int count = 0; count < order.length; count++) {
      double states = Math.pow(c, frontier + 1);
      total += states;
      if (states > maxStates || total >= maxTotal) {
        return Double.POSITIVE_INFINITY;
      }
      while (placed[root]) {
        root = (root + 1) % order.length;
      }
      order[count] = candidates.isEmpty() ? root : candidates.remove(bestCandidate());
      place(order[count]);
    }
    return total;
  }

  /** Prefers a small frontier, then few neighbors to come, then the longest wait. */
  private int bestCandidate() {
    int best = 0;
    long bestScore = Long.MAX_VALUE;
    for (int i = 0; i < candidates.size(); i++) {
      int v = candidates.get(i);
      long score = (long) growth(v) * order.length + neighborsToCome[v];
      if (score < bestScore) {
        bestScore = score;
        best = i;
      }
    }
    return best;
  }

  private int growth(int v) {
    int growth = neighborsToCome[v] > 0 ? 1 : 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      growth -= placed[graph.head(arc)] && neighborsToCome[graph.head(arc)] == 1 ? 1 : 0;
    }
    return growth;
  }

  private void place(int v) {
    frontier += growth(v);
    placed[v] = true;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      int u = graph.head(arc);
      if (neighborsToCome[u]-- == graph.degree(u) && !placed[u]) {
        candidates.add(u);
      }
    }
  }
}
