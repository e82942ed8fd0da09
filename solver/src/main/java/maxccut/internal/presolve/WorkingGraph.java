package maxccut.internal.presolve;

import java.util.Arrays;
import java.util.function.IntConsumer;
import maxccut.graph.WeightedGraph;
import org.jspecify.annotations.Nullable;

/**
 * The graph that the rules change. Its weights count in halves of the given graph's. A vertex reads
 * its edges from that graph until one of them changes, so an irreducible graph is never copied. A
 * vertex that goes keeps its number, and has no edges.
 */
final class WorkingGraph {
  private final WeightedGraph given;
  private final IntConsumer onChange;

  /** Shared by the vertices without edges, and never written to. */
  private final NeighborTable empty = new NeighborTable(0);

  private @Nullable NeighborTable[] tables;
  private long[] absWeights;
  private int vertexCount;
  private long work;

  /** The consumer hears of both ends of each edge that changes. */
  WorkingGraph(WeightedGraph given, IntConsumer onChange) {
    this.given = given;
    this.onChange = onChange;
    vertexCount = given.vertexCount();
    tables = new NeighborTable[vertexCount];
    absWeights = new long[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      absWeights[v] = 2 * given.absWeight(v);
    }
  }

  int vertexCount() {
    return vertexCount;
  }

  int degree(int v) {
    NeighborTable table = tables[v];
    return table == null ? given.degree(v) : table.degree();
  }

  /** Returns the sum of the absolute weights at a vertex. */
  long absWeight(int v) {
    return absWeights[v];
  }

  long weight(int u, int v) {
    work++;
    NeighborTable table = tables[u];
    return table == null ? 2 * given.weightBetween(u, v) : table.weight(v);
  }

  VertexStar star(int v) {
    int degree = degree(v);
    work += degree + 1;
    NeighborTable table = tables[v];
    if (table != null) {
      return table.star(v);
    }
    VertexStar star = new VertexStar(v, new int[degree], new long[degree]);
    for (int i = 0, arc = given.firstArc(v); i < degree; i++, arc++) {
      star.neighbors()[i] = given.head(arc);
      star.weights()[i] = 2 * given.weight(arc);
    }
    return star;
  }

  /** Adds to the weight of a pair of different vertices, edge or not. */
  void add(int u, int v, long amount) {
    if (amount != 0) {
      long before = weight(u, v);
      set(u, v, before, before + amount);
      set(v, u, before, before + amount);
    }
  }

  /** Returns a new vertex without edges. */
  int addVertex() {
    if (vertexCount == tables.length) {
      tables = Arrays.copyOf(tables, vertexCount + vertexCount / 4 + 1);
      absWeights = Arrays.copyOf(absWeights, tables.length);
    }
    tables[vertexCount] = empty;
    return vertexCount++;
  }

  /** Adds work that a rule did without reading the graph. */
  void charge(long amount) {
    work += amount;
  }

  /** Returns about how many weights have been read and written. */
  long work() {
    return work;
  }

  private void set(int u, int v, long before, long after) {
    NeighborTable table = tables[u];
    if (after == 0 && degree(u) == 1) {
      table = empty;
    } else {
      if (table == null || table.degree() == 0) {
        VertexStar star = star(u);
        table = new NeighborTable(star.degree());
        for (int i = 0; i < star.degree(); i++) {
          table.set(star.neighbors()[i], star.weights()[i]);
        }
      }
      table.set(v, after);
    }
    tables[u] = table;
    absWeights[u] += Math.abs(after) - Math.abs(before);
    onChange.accept(u);
  }
}
