package maxccut.bound.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/**
 * The graph with some vertices joined, and some pairs bound to differ. It numbers its vertices as a
 * certificate does, but shares no code with the checker. Immutable.
 */
final class Subproblem {
  private static final BitSet NO_VERTICES = new BitSet();

  final WeightedGraph whole;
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
      WeightedGraph whole, int c, int depth, long constant, int[] place, BitSet[] apart) {
    this.whole = whole;
    this.c = c;
    this.depth = depth;
    this.constant = constant;
    this.place = place;
    this.apart = apart;
  }

  static Subproblem whole(WeightedGraph graph, int c) {
    int n = graph.vertexCount();
    BitSet[] apart = new BitSet[n];
    Arrays.fill(apart, NO_VERTICES);
    return new Subproblem(graph, c, 0, 0, IntStream.range(0, n).map(v -> 2 * v).toArray(), apart);
  }

  int size() {
    return apart.length;
  }

  /** Builds the smaller graph. */
  WeightedGraph graph() {
    if (size() == place.length) {
      return whole;
    }
    GraphBuilder builder = WeightedGraph.builder(size());
    whole.forEachEdge(
        (u, v, weight) ->
            builder.addEdge(
                vertexOf(u), vertexOf(v), ((place[u] ^ place[v]) & 1) == 0 ? weight : -weight));
    return builder.build();
  }

  /** Returns the vertices that must differ from one. The caller must not change them. */
  BitSet apartFrom(int vertex) {
    return apart[vertex];
  }

  /** Returns the vertex here that a vertex of the whole graph belongs to. */
  int vertexOf(int original) {
    return place[original] >> 1;
  }

  /** Returns the smallest vertex of the whole graph that a vertex here stands for. */
  int original(int vertex) {
    int v = vertex;
    while (vertexOf(v) != vertex) {
      v++;
    }
    return v;
  }

  /** Returns the colors of the whole graph. */
  int[] expand(int[] colors) {
    int[] all = new int[place.length];
    for (int v = 0; v < all.length; v++) {
      all[v] = colors[vertexOf(v)] ^ (place[v] & 1);
    }
    return all;
  }

  /** Gives each vertex here the color of the smallest one that it stands for. */
  int[] restrict(int[] all) {
    int[] colors = new int[size()];
    for (int v = all.length - 1; v >= 0; v--) {
      colors[vertexOf(v)] = all[v];
    }
    return colors;
  }

  /** Joins a vertex to a smaller one; with two colors it may take the opposite color. */
  Subproblem contracted(int kept, int gone, boolean opposite) {
    IntUnaryOperator renumbered = v -> v == gone ? kept : v > gone ? v - 1 : v;
    long sum = constant;
    int[] moved = new int[place.length];
    for (int v = 0; v < place.length; v++) {
      boolean turned = opposite && vertexOf(v) == gone;
      moved[v] = 2 * renumbered.applyAsInt(vertexOf(v)) + ((place[v] & 1) ^ (turned ? 1 : 0));
      for (int arc = whole.firstArc(v); turned && arc < whole.endArc(v); arc++) {
        int u = whole.head(arc);
        if (vertexOf(u) != gone) {
          sum += ((place[u] ^ place[v]) & 1) == 0 ? whole.weight(arc) : -whole.weight(arc);
        }
      }
    }
    BitSet[] pairs = new BitSet[size() - 1];
    Arrays.fill(pairs, NO_VERTICES);
    for (int v = 0; v < size(); v++) {
      for (int u = apart[v].nextSetBit(0); u >= 0; u = apart[v].nextSetBit(u + 1)) {
        int at = renumbered.applyAsInt(v);
        pairs[at] = pairs[at].isEmpty() ? new BitSet() : pairs[at];
        pairs[at].set(renumbered.applyAsInt(u));
      }
    }
    return new Subproblem(whole, c, depth + 1, sum, moved, pairs);
  }

  /** Returns the child in which two vertices differ. */
  Subproblem separated(int i, int j) {
    if (c == 2) {
      return contracted(i, j, true);
    }
    BitSet[] pairs = apart.clone();
    pairs[i] = new BitSet();
    pairs[i].or(apart[i]);
    pairs[i].set(j);
    pairs[j] = new BitSet();
    pairs[j].or(apart[j]);
    pairs[j].set(i);
    return new Subproblem(whole, c, depth + 1, constant, place, pairs);
  }
}
