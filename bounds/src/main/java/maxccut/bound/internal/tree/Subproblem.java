package maxccut.bound.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/**
 * A node of the search: the graph with some vertices joined, and some pairs bound to differ. It
 * numbers its vertices as a certificate does, but shares no code with the checker.
 */
final class Subproblem {
  final WeightedGraph graph;
  final int c;
  final int depth;

  /** What each coloring is worth beyond its cut here. */
  final long constant;

  /**
   * For each vertex of the whole graph, twice its vertex here, plus 1 if it has the other color.
   */
  private final int[] place;

  private final BitSet[] apart;

  private Subproblem(
      WeightedGraph graph, int c, int depth, long constant, int[] place, BitSet[] apart) {
    this.graph = graph;
    this.c = c;
    this.depth = depth;
    this.constant = constant;
    this.place = place;
    this.apart = apart;
  }

  static Subproblem whole(WeightedGraph graph, int c) {
    int n = graph.vertexCount();
    return new Subproblem(
        graph, c, 0, 0, IntStream.range(0, n).map(v -> 2 * v).toArray(), noPairs(n));
  }

  int size() {
    return graph.vertexCount();
  }

  /** Returns the vertices that must differ from one. The caller must not change them. */
  BitSet apartFrom(int vertex) {
    return apart[vertex];
  }

  /** Returns the smallest vertex of the whole graph that a vertex here stands for. */
  int original(int vertex) {
    int v = 0;
    while (place[v] >> 1 != vertex) {
      v++;
    }
    return v;
  }

  /** Returns the colors of the whole graph. */
  int[] expand(int[] colors) {
    return Arrays.stream(place).map(at -> colors[at >> 1] ^ (at & 1)).toArray();
  }

  /** Joins a vertex to a smaller one; with two colors it may take the opposite color. */
  Subproblem contracted(int kept, int gone, boolean opposite) {
    IntUnaryOperator renumbered = v -> v == gone ? kept : v > gone ? v - 1 : v;
    GraphBuilder builder = WeightedGraph.builder(size() - 1);
    long[] sum = {constant};
    graph.forEachEdge(
        (u, v, weight) -> {
          boolean turned = opposite && (u == gone || v == gone);
          sum[0] += turned ? weight : 0;
          builder.addEdge(
              renumbered.applyAsInt(u), renumbered.applyAsInt(v), turned ? -weight : weight);
        });
    BitSet[] pairs = noPairs(size() - 1);
    for (int v = 0; v < size(); v++) {
      apart[v].stream().map(renumbered).forEach(pairs[renumbered.applyAsInt(v)]::set);
    }
    int[] moved =
        Arrays.stream(place)
            .map(
                at ->
                    2 * renumbered.applyAsInt(at >> 1)
                        + ((at & 1) ^ (opposite && at >> 1 == gone ? 1 : 0)))
            .toArray();
    return new Subproblem(builder.build(), c, depth + 1, sum[0], moved, pairs);
  }

  Subproblem separated(int i, int j) {
    BitSet[] pairs = Arrays.stream(apart).map(BitSet::clone).toArray(BitSet[]::new);
    pairs[i].set(j);
    pairs[j].set(i);
    return new Subproblem(graph, c, depth + 1, constant, place, pairs);
  }

  private static BitSet[] noPairs(int n) {
    return Stream.generate(BitSet::new).limit(n).toArray(BitSet[]::new);
  }
}
