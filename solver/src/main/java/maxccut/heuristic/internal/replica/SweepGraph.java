package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.SizeLimits;
import maxccut.heuristic.internal.dense.WeightMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A graph laid out for a {@link Replica}, as arcs or as a {@link WeightMatrix}. With arcs, its
 * vertices are in the order of degree, which lets the processor predict the loops over them. Their
 * weights are doubles, whose sums are exact up to 2<sup>53</sup>; beyond that they only steer the
 * search, whose results are judged exactly.
 */
public final class SweepGraph {

  final int vertexCount;
  final int arcCount;

  /** If there is one, there are no arcs. */
  final @Nullable WeightMatrix matrix;

  final @Nullable SizeLimits limits;

  /** For each vertex of the exact graph, its number here. */
  final int[] position;

  final int[] firstArc;
  final int[] head;
  final double[] weight;

  /** For each vertex, one over its {@link HubHeat}. */
  final double[] coolness;

  /** The typical size of a vertex's gain in a random coloring. */
  final double typicalGain;

  /** The graph's {@link HubHeat#evenness}. */
  public final double evenness;

  /** Lays out a graph as arcs. */
  public SweepGraph(WeightedGraph graph) {
    this(graph, null, null);
  }

  /**
   * Takes a graph's matrix, or the limits on its classes. With either, vertices keep their numbers.
   */
  public SweepGraph(
      WeightedGraph graph, @Nullable WeightMatrix matrix, @Nullable SizeLimits limits) {
    this.limits = limits;
    this.matrix = matrix;
    this.vertexCount = graph.vertexCount();
    this.arcCount = 2 * graph.edgeCount();
    this.position =
        matrix == null && limits == null
            ? positionsByDegree(graph)
            : IntStream.range(0, vertexCount).toArray();
    this.firstArc = new int[matrix == null ? vertexCount + 1 : 0];
    this.head = new int[matrix == null ? arcCount : 0];
    this.weight = new double[head.length];
    if (matrix == null) {
      copyArcs(graph);
    }
    this.coolness = new double[vertexCount];
    HubHeat hubs = new HubHeat(graph);
    double[] heat = hubs.factors();
    double squares = 0;
    for (int v = 0; v < vertexCount; v++) {
      coolness[position[v]] = 1 / heat[v];
      squares += matrix != null && v == matrix.held ? 0 : hubs.squares[v];
    }
    this.evenness = hubs.evenness();
    this.typicalGain = Math.sqrt(squares / Math.max(1, vertexCount));
  }

  private void copyArcs(WeightedGraph graph) {
    for (int v = 0; v < vertexCount; v++) {
      firstArc[position[v] + 1] = graph.degree(v);
    }
    for (int v = 0; v < vertexCount; v++) {
      firstArc[v + 1] += firstArc[v];
    }
    for (int v = 0; v < vertexCount; v++) {
      int to = firstArc[position[v]];
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++, to++) {
        head[to] = position[graph.head(arc)];
        weight[to] = (double) graph.weight(arc);
      }
    }
  }

  private static int[] positionsByDegree(WeightedGraph graph) {
    int[] next = new int[graph.maxDegree() + 2];
    for (int v = 0; v < graph.vertexCount(); v++) {
      next[graph.degree(v) + 1]++;
    }
    for (int degree = 1; degree < next.length; degree++) {
      next[degree] += next[degree - 1];
    }
    int[] position = new int[graph.vertexCount()];
    for (int v = 0; v < position.length; v++) {
      position[v] = next[graph.degree(v)]++;
    }
    return position;
  }

  /** Returns colors of the vertices here in the order of the exact graph. */
  int[] inExactOrder(int[] colors) {
    int[] ordered = new int[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      ordered[v] = colors[position[v]];
    }
    return ordered;
  }

  /** Returns whether it pays to keep every vertex's weight to every color. */
  boolean hasFewColors(int c) {
    return c <= FEW_COLORS || 2L * c * vertexCount <= arcCount;
  }

  public boolean hasMatrix() {
    return matrix != null;
  }

  public boolean hasLimits() {
    return limits != null;
  }
}
