package maxccut.bound.internal.patches;

import java.util.Optional;
import java.util.SplittableRandom;
import maxccut.bound.internal.relax.NodeHeap;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/**
 * Orders the vertices of a sparse graph for the checker. Eliminating a vertex joins its neighbors;
 * next is always one whose neighbors lack the fewest edges, its <em>fill</em>.
 */
public final class MinFillOrder {
  /** Eliminating a vertex with so few neighbors is not worth a look at the clock. */
  private static final int QUICK_SCOPE = 8;

  private final IntList[] neighbors;
  private final int[] fill;
  private final double[] tieBreak;
  private final boolean[] eliminated;
  private final int[] markedAt;
  private final NodeHeap heap = new NodeHeap();
  private int marks;

  private MinFillOrder(int n, int[] ends, SplittableRandom random) {
    neighbors = new IntList[n];
    fill = new int[n];
    tieBreak = new double[n];
    eliminated = new boolean[n];
    markedAt = new int[n];
    for (int v = 0; v < n; v++) {
      neighbors[v] = new IntList();
      tieBreak[v] = random.nextDouble();
    }
    for (int i = 0; i < ends.length; i++) {
      neighbors[ends[i]].add(ends[i ^ 1]);
    }
    for (int v = 0; v < n; v++) {
      countFill(v);
    }
  }

  /**
   * Lists the vertices with the first to be eliminated last, unless the tables of that elimination
   * would have more than {@code maxStates} entries in all, or the time runs out.
   *
   * @param ends the two ends of each edge, one after the other
   */
  public static Optional<int[]> find(
      int n, int[] ends, int c, double maxStates, SplittableRandom random, Deadline deadline) {
    MinFillOrder graph = new MinFillOrder(n, ends, random);
    int[] order = new int[n];
    double states = 0;
    for (int i = n - 1; i >= 0; i--) {
      order[i] = graph.next();
      int[] scope = graph.neighbors[order[i]].toArray();
      states += Math.pow(c, scope.length + 1);
      if (states > maxStates || (scope.length > QUICK_SCOPE && deadline.expired())) {
        return Optional.empty();
      }
      graph.eliminate(order[i], scope);
    }
    return Optional.of(order);
  }

  private int next() {
    while (true) {
      double key = heap.smallestKey();
      int v = heap.pop();
      if (!eliminated[v] && key == key(v)) {
        return v;
      }
    }
  }

  private double key(int v) {
    return fill[v] + tieBreak[v];
  }

  private void eliminate(int v, int[] scope) {
    eliminated[v] = true;
    for (int u : scope) {
      int at = 0;
      while (neighbors[u].get(at) != v) {
        at++;
      }
      neighbors[u].set(at, neighbors[u].get(neighbors[u].size() - 1));
      neighbors[u].pop();
    }
    for (int i = 1; i < scope.length; i++) {
      markNeighbors(scope[i]);
      for (int j = 0; j < i; j++) {
        if (markedAt[scope[j]] != marks) {
          joinToMarked(scope[j], scope[i]);
        }
      }
    }
    for (int u : scope) {
      countFill(u);
    }
  }

  /** Adds an edge to the vertex whose neighbors are marked. */
  private void joinToMarked(int u, int marker) {
    for (int i = 0; i < neighbors[u].size(); i++) {
      int common = neighbors[u].get(i);
      if (markedAt[common] == marks) {
        fill[common]--;
        heap.push(common, key(common));
      }
    }
    neighbors[u].add(marker);
    neighbors[marker].add(u);
  }

  private void countFill(int v) {
    markNeighbors(v);
    int degree = neighbors[v].size();
    int missing = degree * (degree - 1);
    for (int i = 0; i < degree; i++) {
      IntList second = neighbors[neighbors[v].get(i)];
      for (int j = 0; j < second.size(); j++) {
        missing -= markedAt[second.get(j)] == marks ? 1 : 0;
      }
    }
    fill[v] = missing / 2;
    heap.push(v, key(v));
  }

  private void markNeighbors(int v) {
    marks++;
    for (int i = 0; i < neighbors[v].size(); i++) {
      markedAt[neighbors[v].get(i)] = marks;
    }
  }
}
