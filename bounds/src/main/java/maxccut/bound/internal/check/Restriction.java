package maxccut.bound.internal.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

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
record Restriction(WeightedGraph graph, long constant, Set<Long> apart) {
  record Decision(int u, int v, boolean same) {}

  static Restriction of(WeightedGraph graph, int c, List<Decision> decisions) {
    if (decisions.isEmpty()) {
      return new Restriction(graph, 0, Set.of());
    }
    int n = graph.vertexCount();
    int[] leader = IntStream.range(0, n).toArray();
    boolean[] opposite = new boolean[n];
    for (Decision decision : decisions) {
      int kept = Math.min(leader[decision.u], leader[decision.v]);
      int joining = Math.max(leader[decision.u], leader[decision.v]);
      boolean flip = opposite[decision.u] ^ opposite[decision.v] ^ !decision.same;
      for (int v = 0; v < n && kept != joining && (decision.same || c == 2); v++) {
        if (leader[v] == joining) {
          leader[v] = kept;
          opposite[v] ^= flip;
        }
      }
    }
    int[] number = new int[n];
    int classes = 0;
    for (int v = 0; v < n; v++) {
      number[v] = leader[v] == v ? classes++ : number[leader[v]];
    }
    // An edge with one opposite end is cut just if its classes are not: it is worth w − w · cut.
    GraphBuilder smaller = WeightedGraph.builder(classes);
    long[] constant = {0};
    graph.forEachEdge(
        (u, v, weight) -> {
          constant[0] += opposite[u] == opposite[v] ? 0 : weight;
          smaller.addEdge(number[u], number[v], opposite[u] == opposite[v] ? weight : -weight);
        });
    Set<Long> apart = new HashSet<>();
    for (Decision decision : decisions) {
      if (number[decision.u] != number[decision.v]) {
        apart.add(PairWeights.key(number[decision.u], number[decision.v]));
      }
    }
    return new Restriction(smaller.build(), constant[0], apart);
  }
}
