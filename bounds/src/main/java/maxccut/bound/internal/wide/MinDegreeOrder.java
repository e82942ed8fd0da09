package maxccut.bound.internal.wide;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import maxccut.bound.internal.relax.NodeHeap;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.WorkMeter;
import maxccut.search.Deadline;

/**
 * The minimum-degree order, which suits graphs that branch like trees. Eliminating a vertex joins
 * its neighbors, and next is always one with the fewest. It gives up beyond a width w, and so takes
 * O(m + n w² + n w log n) time however large the degrees are. The order for a Cholesky factor
 * merges sorted lists instead, which is far quicker at a large width, and quadratic at a hub.
 */
final class MinDegreeOrder {
  /** Above any vertex, and with bits all over, which keeps the hash codes of pairs apart. */
  private static final long BASE = 2_654_435_761L;

  private MinDegreeOrder() {}

  /**
   * Lists the first to be eliminated last, unless one has more neighbors than the width, or the
   * time runs out.
   */
  static Optional<int[]> find(WeightedGraph graph, int width, Deadline deadline) {
    int n = graph.vertexCount();
    IntList[] neighbors = new IntList[n];
    int[] degree = new int[n];
    NodeHeap heap = new NodeHeap();
    for (int v = 0; v < n; v++) {
      neighbors[v] = new IntList();
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        neighbors[v].add(graph.head(arc));
      }
      degree[v] = graph.degree(v);
      heap.push(v, degree[v]);
    }
    Set<Long> joined = new HashSet<>();
    boolean[] eliminated = new boolean[n];
    int[] order = new int[n];
    int[] scope = new int[width];
    WorkMeter meter = new WorkMeter(deadline::expired);
    for (int position = n - 1; position >= 0; ) {
      int key = (int) heap.smallestKey();
      int v = heap.pop();
      if (eliminated[v] || key != degree[v]) {
        continue;
      }
      if (key > width || meter.charge((long) key * key)) {
        return Optional.empty();
      }
      eliminated[v] = true;
      order[position--] = v;
      int size = 0;
      for (int i = 0; i < neighbors[v].size(); i++) {
        int u = neighbors[v].get(i);
        if (!eliminated[u]) {
          scope[size++] = u;
        }
      }
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          int a = Math.min(scope[i], scope[j]);
          int b = Math.max(scope[i], scope[j]);
          if (graph.weightBetween(a, b) == 0 && joined.add(a * BASE + b)) {
            neighbors[a].add(b);
            neighbors[b].add(a);
            degree[a]++;
            degree[b]++;
          }
        }
      }
      for (int i = 0; i < size; i++) {
        heap.push(scope[i], --degree[scope[i]]);
      }
    }
    return Optional.of(order);
  }
}
