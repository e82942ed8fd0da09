package maxccut.checker.internal.check;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import maxccut.checker.internal.proof.CanonicalGraph;

/**
 * The weight of each pair of vertices, and how much of it the pieces have taken. The edges come
 * first, in their canonical order, and then other pairs as pieces touch them.
 */
final class PairWeights {
  /** Above any vertex, and with bits all over, which keeps the hash codes of pairs apart. */
  private static final long BASE = 2_654_435_761L;

  private final CanonicalGraph graph;
  private final int edgeCount;
  private final Map<Long, Integer> otherPairs = new HashMap<>();
  private long[] keys;
  private long[] taken;

  PairWeights(CanonicalGraph graph) {
    this.graph = graph;
    edgeCount = graph.edgeCount();
    keys = new long[edgeCount];
    taken = new long[edgeCount];
    Arrays.setAll(keys, edge -> key(graph.smallerEnd(edge), graph.largerEnd(edge)));
  }

  /** Packs a pair into a number, whose order is that of the edges. */
  static long key(int u, int v) {
    return Math.min(u, v) * BASE + Math.max(u, v);
  }

  int count() {
    return edgeCount + otherPairs.size();
  }

  /** Returns the number of a pair of different vertices, edge or not. */
  int pair(int u, int v) {
    int edge = graph.edge(u, v);
    if (edge >= 0) {
      return edge;
    }
    int next = count();
    int pair = otherPairs.computeIfAbsent(key(u, v), unused -> next);
    if (pair == keys.length) {
      keys = Arrays.copyOf(keys, 2 * pair + 1);
      taken = Arrays.copyOf(taken, keys.length);
    }
    keys[pair] = key(u, v);
    return pair;
  }

  int smallerEnd(int pair) {
    return (int) (keys[pair] / BASE);
  }

  int largerEnd(int pair) {
    return (int) (keys[pair] % BASE);
  }

  void take(int pair, long amount) {
    taken[pair] = Math.addExact(taken[pair], amount);
  }

  boolean isUntouched(int pair) {
    return taken[pair] == 0;
  }

  long weight(int pair) {
    return pair < edgeCount ? graph.weight(pair) : 0;
  }

  /** Returns what is left of a pair's weight, if pieces count in units of 10^exponent. */
  BigDecimal rest(int pair, int exponent) {
    return BigDecimal.valueOf(weight(pair)).subtract(BigDecimal.valueOf(taken[pair], -exponent));
  }
}
