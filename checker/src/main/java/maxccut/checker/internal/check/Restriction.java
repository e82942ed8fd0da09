package maxccut.checker.internal.check;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.CanonicalGraph.EdgeCollector;

/**
 * The colorings that obey some decisions, as those of a smaller graph. Vertices that are bound to
 * one color form a class, and with two colors so do those that are bound to differ. The classes are
 * the new vertices, in the order of their smallest members, and have those members' colors.
 *
 * <p>A decision within a class is ignored. That only lets in more colorings, so a bound still
 * holds.
 *
 * @param constant what each coloring is worth beyond its cut in the smaller graph
 * @param apart the pairs of new vertices that must differ, as {@link PairWeights#key}
 */
record Restriction(CanonicalGraph graph, long constant, Set<Long> apart) {
  static Restriction of(CanonicalGraph graph, int c, Decisions decisions) {
    if (decisions.depth() == 0) {
      return new Restriction(graph, 0, Set.of());
    }
    int n = graph.vertexCount();
    Decisions[] all = decisions.inOrder();
    // A forest of the classes, in which a parent is smaller than its child.
    int[] parent = new int[n];
    Arrays.setAll(parent, v -> v);
    boolean[] opposite = new boolean[n];
    for (Decisions decision : all) {
      int u = root(decision.u, parent, opposite);
      int v = root(decision.v, parent, opposite);
      boolean differ = !decision.same ^ opposite[decision.u] ^ opposite[decision.v];
      if (u != v && (decision.same || c == 2)) {
        parent[Math.max(u, v)] = Math.min(u, v);
        opposite[Math.max(u, v)] = differ;
      }
    }
    // From here on, a vertex is opposite to its root and not to its parent.
    int[] number = new int[n];
    int classes = 0;
    for (int v = 0; v < n; v++) {
      number[v] = parent[v] == v ? classes++ : number[parent[v]];
      opposite[v] ^= opposite[parent[v]];
    }
    // An edge with one opposite end is cut just if its classes are not: it is worth w − w · cut.
    EdgeCollector smaller = new EdgeCollector(classes);
    long constant = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int u = graph.smallerEnd(edge);
      int v = graph.largerEnd(edge);
      long weight = graph.weight(edge);
      constant += opposite[u] == opposite[v] ? 0 : weight;
      smaller.add(number[u], number[v], opposite[u] == opposite[v] ? weight : -weight);
    }
    Set<Long> apart = new HashSet<>();
    for (Decisions decision : all) {
      if (number[decision.u] != number[decision.v]) {
        apart.add(PairWeights.key(number[decision.u], number[decision.v]));
      }
    }
    return new Restriction(smaller.build(), constant, apart);
  }

  /** Returns the root of a vertex's class, and makes it the parent of all on the way there. */
  private static int root(int vertex, int[] parent, boolean[] opposite) {
    int root = vertex;
    boolean differ = false;
    for (; parent[root] != root; root = parent[root]) {
      differ ^= opposite[root];
    }
    for (int v = vertex; v != root; ) {
      int above = parent[v];
      boolean own = opposite[v];
      parent[v] = root;
      opposite[v] = differ;
      differ ^= own;
      v = above;
    }
    return root;
  }
}
