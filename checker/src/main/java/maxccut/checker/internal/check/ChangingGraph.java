package maxccut.checker.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maxccut.checker.internal.proof.CanonicalGraph;
import org.jspecify.annotations.Nullable;

/**
 * The working graph of a certificate: at first the given graph with doubled weights. To save
 * memory, a vertex gets a map of its own only once one of its edges changes.
 */
final class ChangingGraph {
  private final CanonicalGraph given;

  /** The given edges at each vertex, as linked lists. Edge e has the ends 2e and 2e + 1. */
  private final int[] firstEnd;

  private final int[] nextEnd;

  /** The nonzero weights by neighbor, or null while they are the given ones. */
  private final List<@Nullable Map<Integer, Long>> changed;

  private long[] absWeights;

  ChangingGraph(CanonicalGraph given) {
    this.given = given;
    int n = given.vertexCount();
    changed = new ArrayList<>(Collections.nCopies(n, null));
    absWeights = new long[n];
    firstEnd = new int[n];
    nextEnd = new int[2 * given.edgeCount()];
    Arrays.fill(firstEnd, -1);
    for (int end = 0; end < nextEnd.length; end++) {
      int v = vertexAt(end);
      nextEnd[end] = firstEnd[v];
      firstEnd[v] = end;
      absWeights[v] += 2 * Math.abs(given.weight(end / 2));
    }
  }

  int vertexCount() {
    return changed.size();
  }

  /** Returns the sum of the absolute weights at a vertex, which always fits in 64 bits. */
  long absWeight(int v) {
    return absWeights[v];
  }

  long weight(int u, int v) {
    return ownMap(u).getOrDefault(v, 0L);
  }

  /**
   * Adds to the weight between two different vertices.
   *
   * @throws ArithmeticException if a sum overflows
   */
  void add(int u, int v, long amount) {
    long before = weight(u, v);
    long after = Math.addExact(before, amount);
    set(u, v, before, after);
    set(v, u, before, after);
  }

  int addVertex() {
    if (vertexCount() == absWeights.length) {
      absWeights = Arrays.copyOf(absWeights, 2 * vertexCount());
    }
    changed.add(Map.of());
    return vertexCount() - 1;
  }

  /** Returns a copy of the weights at a vertex, by neighbor. */
  Map<Integer, Long> edgesAt(int v) {
    Map<Integer, Long> own = changed.get(v);
    if (own != null) {
      return new HashMap<>(own);
    }
    Map<Integer, Long> edges = new HashMap<>();
    for (int end = firstEnd[v]; end >= 0; end = nextEnd[end]) {
      edges.put(vertexAt(end ^ 1), 2 * given.weight(end / 2));
    }
    return edges;
  }

  /** Removes the edges at a vertex. The caller must do the same for all its neighbors. */
  void clear(int v) {
    changed.set(v, Map.of());
    absWeights[v] = 0;
  }

  private void set(int u, int v, long before, long after) {
    if (after == 0) {
      ownMap(u).remove(v);
    } else {
      ownMap(u).put(v, after);
    }
    absWeights[u] = Math.addExact(absWeights[u] - Math.abs(before), Math.absExact(after));
    if (absWeights[u] == 0) {
      clear(u);
    }
  }

  private Map<Integer, Long> ownMap(int v) {
    Map<Integer, Long> own = changed.get(v);
    if (own == null || own.isEmpty()) {
      own = edgesAt(v);
      changed.set(v, own);
    }
    return own;
  }

  private int vertexAt(int end) {
    return end % 2 == 0 ? given.smallerEnd(end / 2) : given.largerEnd(end / 2);
  }
}
