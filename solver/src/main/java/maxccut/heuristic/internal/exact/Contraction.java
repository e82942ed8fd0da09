package maxccut.heuristic.internal.exact;

import java.util.Arrays;
import java.util.List;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/**
 * A graph with the edges contracted on which some colorings, the <em>parents</em>, agree. An edge
 * that none of them cuts is contracted, and with two colors so is one that all cut. Coloring the
 * resulting clusters is again Max c-Cut, and each parent is such a coloring. For c = 2 this is the
 * renormalization of Houdayer and Martin.
 */
public final class Contraction {
  private final WeightedGraph graph;
  private final int c;
  private final int[] clusterOf;

  /** For each cluster, the vertex whose color is the cluster's. */
  private final int[] leader;

  /** With two colors, 1 for a vertex that is bound to the opposite of its cluster's color. */
  private final byte[] opposite;

  /** Finds the clusters, in time linear in the size of the graph and of the parents. */
  public Contraction(WeightedGraph graph, int c, List<int[]> parents) {
    this.graph = graph;
    this.c = c;
    int n = graph.vertexCount();
    this.clusterOf = new int[n];
    this.opposite = new byte[n];
    long[] pattern = patterns(parents, n);
    int[] first = parents.get(0);
    int[] leaders = new int[n];
    int[] stack = new int[n];
    int clusters = 0;
    Arrays.fill(clusterOf, -1);
    for (int seed = 0; seed < n; seed++) {
      if (clusterOf[seed] < 0) {
        leaders[clusters] = seed;
        grow(seed, clusters++, pattern, stack);
      }
      opposite[seed] = (byte) (c == 2 ? first[seed] ^ first[leaders[clusterOf[seed]]] : 0);
    }
    this.leader = Arrays.copyOf(leaders, clusters);
  }

  /**
   * Returns for each vertex a hash of its colors, with c = 2 relative to the first parent. A
   * collision only contracts one edge too many.
   */
  private long[] patterns(List<int[]> parents, int n) {
    long[] pattern = new long[n];
    int[] first = parents.get(0);
    for (int[] parent : parents) {
      for (int v = 0; v < n; v++) {
        pattern[v] =
            (pattern[v] + (c == 2 ? parent[v] ^ first[v] : parent[v])) * 0x9E3779B97F4A7C15L;
      }
    }
    return pattern;
  }

  private void grow(int seed, int cluster, long[] pattern, int[] stack) {
    int size = 0;
    clusterOf[seed] = cluster;
    stack[size++] = seed;
    while (size > 0) {
      int v = stack[--size];
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
        int neighbor = graph.head(arc);
        if (pattern[neighbor] == pattern[seed] && clusterOf[neighbor] < 0) {
          clusterOf[neighbor] = cluster;
          stack[size++] = neighbor;
        }
      }
    }
  }

  public int clusterCount() {
    return leader.length;
  }

  /**
   * Builds the graph of the clusters. A vertex adds up its arcs first, which a dense graph needs.
   */
  public WeightedGraph contracted() {
    GraphBuilder builder = WeightedGraph.builder(leader.length);
    long[] weightTo = new long[leader.length];
    int[] met = new int[graph.maxDegree()];
    for (int u = 0; u < graph.vertexCount(); u++) {
      int count = 0;
      for (int arc = graph.firstArc(u), end = graph.endArc(u); arc < end; arc++) {
        int v = graph.head(arc);
        if (clusterOf[u] < clusterOf[v]) {
          met[count] = clusterOf[v];
          count += weightTo[clusterOf[v]] == 0 ? 1 : 0;
          weightTo[clusterOf[v]] +=
              opposite[u] == opposite[v] ? graph.weight(arc) : -graph.weight(arc);
        }
      }
      for (int i = 0; i < count; i++) {
        builder.addEdge(clusterOf[u], met[i], weightTo[met[i]]);
        weightTo[met[i]] = 0;
      }
    }
    return builder.build();
  }

  /** Returns a parent as a coloring of the clusters. */
  public Coloring restrict(int[] parent) {
    int[] colors = new int[leader.length];
    Arrays.setAll(colors, cluster -> parent[leader[cluster]]);
    return Coloring.of(c, colors);
  }

  /** Returns the colors of the vertices for a coloring of the clusters. */
  public int[] expand(Coloring ofClusters) {
    int[] colors = new int[clusterOf.length];
    Arrays.setAll(colors, v -> ofClusters.colorOf(clusterOf[v]) ^ opposite[v]);
    return colors;
  }
}
