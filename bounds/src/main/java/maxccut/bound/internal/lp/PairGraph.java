package maxccut.bound.internal.lp;

import java.util.Arrays;
import maxccut.graph.WeightedGraph;

/**
 * The pairs of vertices that have a variable: a graph's edges, after some vertices were joined and
 * some pairs set apart. Unlike an edge, a pair may weigh 0. Vertices and pairs keep their numbers
 * when others go, so a child can share most constraints with its parent. Immutable.
 */
final class PairGraph {
  /** Marks both ends of a pair that is gone. */
  private static final int GONE = -1;

  final int n;

  /** Pair p has the ends at 2p and 2p + 1. */
  private final int[] ends;

  final long[] weight;

  /** Whether the pair's ends must differ. */
  final boolean[] apart;

  /** The arcs of a vertex are in the order of their heads. */
  final int[] firstArc;

  final int[] head;
  final int[] pairOfArc;

  private PairGraph(int n, int[] ends, long[] weight, boolean[] apart) {
    this.n = n;
    this.ends = ends;
    this.weight = weight;
    this.apart = apart;
    firstArc = new int[n + 1];
    for (int end : ends) {
      firstArc[end + 1] += end == GONE ? 0 : 1;
    }
    for (int v = 0; v < n; v++) {
      firstArc[v + 1] += firstArc[v];
    }
    int[] byVertex = new int[firstArc[n]];
    int[] next = firstArc.clone();
    for (int at = 0; at < ends.length; at++) {
      if (ends[at] != GONE) {
        byVertex[next[ends[at]]++] = at;
      }
    }
    head = new int[byVertex.length];
    pairOfArc = new int[byVertex.length];
    next = firstArc.clone();
    for (int at : byVertex) {
      int arc = next[ends[at ^ 1]]++;
      head[arc] = ends[at];
      pairOfArc[arc] = at / 2;
    }
  }

  static PairGraph of(WeightedGraph graph) {
    int m = graph.edgeCount();
    int[] ends = new int[2 * m];
    long[] weight = new long[m];
    int[] count = {0};
    graph.forEachEdge(
        (u, v, w) -> {
          ends[2 * count[0]] = u;
          ends[2 * count[0] + 1] = v;
          weight[count[0]++] = w;
        });
    return new PairGraph(graph.vertexCount(), ends, weight, new boolean[m]);
  }

  /** Counts those that are gone too. They weigh 0, and have no arcs. */
  int count() {
    return weight.length;
  }

  boolean isGone(int pair) {
    return ends[2 * pair] == GONE;
  }

  int oneEnd(int pair) {
    return ends[2 * pair];
  }

  int otherEnd(int pair) {
    return ends[2 * pair + 1];
  }

  int degree(int vertex) {
    return firstArc[vertex + 1] - firstArc[vertex];
  }

  /** Returns the pair of two vertices, or -1. */
  int between(int u, int v) {
    int arc = Arrays.binarySearch(head, firstArc[u], firstArc[u + 1], v);
    return arc < 0 ? -1 : pairOfArc[arc];
  }

  /** Moves the pairs of one vertex to another, negated if it takes the opposite of two colors. */
  PairGraph joined(int kept, int gone, boolean opposite) {
    int[] newEnds = ends.clone();
    long[] newWeight = weight.clone();
    boolean[] newApart = apart.clone();
    for (int arc = firstArc[gone]; arc < firstArc[gone + 1]; arc++) {
      int pair = pairOfArc[arc];
      int parallel = between(kept, head[arc]);
      newWeight[pair] *= opposite ? -1 : 1;
      newEnds[2 * pair] = kept;
      newEnds[2 * pair + 1] = head[arc];
      if (parallel >= 0) {
        newWeight[parallel] += newWeight[pair];
        newApart[parallel] |= apart[pair];
      }
      if (parallel >= 0 || head[arc] == kept) {
        newWeight[pair] = 0;
        newEnds[2 * pair] = GONE;
        newEnds[2 * pair + 1] = GONE;
      }
    }
    return new PairGraph(n, newEnds, newWeight, newApart);
  }

  /** Sets two vertices apart. If they had no pair, theirs is the last. */
  PairGraph separated(int u, int v) {
    int pair = between(u, v) < 0 ? count() : between(u, v);
    int count = Math.max(count(), pair + 1);
    int[] newEnds = Arrays.copyOf(ends, 2 * count);
    boolean[] newApart = Arrays.copyOf(apart, count);
    newEnds[2 * pair] = u;
    newEnds[2 * pair + 1] = v;
    newApart[pair] = true;
    return new PairGraph(n, newEnds, Arrays.copyOf(weight, count), newApart);
  }
}
