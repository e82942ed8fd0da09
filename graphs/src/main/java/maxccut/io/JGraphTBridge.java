package maxccut.io;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.internal.text.Offers;
import maxccut.io.internal.text.Source;
import org.jgrapht.Graph;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * A copy of a JGraphT graph for the solvers, which translates colorings and values both ways.
 *
 * <p>Its edges are read by the rules for files: the parallel edges of a multigraph add up, arcs
 * that all stand in both directions count once, and loops are dropped. A weight counts as the
 * decimal that Java prints for it, so 0.1 is a tenth.
 *
 * @param <V> the type of the vertices
 */
public final class JGraphTBridge<V> {
  private final List<V> vertices;
  private final GraphFile file;

  private JGraphTBridge(List<V> vertices, GraphFile file) {
    this.vertices = vertices;
    this.file = file;
  }

  /**
   * Copies a graph. Its vertices are numbered in the order of its vertex set.
   *
   * @throws IllegalArgumentException if a weight is not finite, or if the absolute weights add up
   *     to more than {@link WeightedGraph#MAX_TOTAL_WEIGHT}; an {@link InputException} if the edges
   *     have several readings
   */
  public static <V, E> JGraphTBridge<V> of(Graph<V, E> graph) {
    return of(graph, ReadOptions.defaults());
  }

  /** Like {@link #of(Graph)}, with options that settle what the edges leave open. */
  public static <V, E> JGraphTBridge<V> of(Graph<V, E> graph, ReadOptions options) {
    List<V> vertices = List.copyOf(graph.vertexSet());
    Map<V, Integer> numbers = new HashMap<>();
    vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
    GraphType type = graph.getType();
    EdgeRows.Kind kind =
        !type.isAllowingMultipleEdges()
            ? EdgeRows.Kind.LIST
            : type.isUndirected() ? EdgeRows.Kind.MULTIGRAPH : EdgeRows.Kind.MULTIDIGRAPH;
    EdgeRows rows = new EdgeRows(vertices.size(), kind, List.of("weight"));
    for (E edge : graph.edgeSet()) {
      double weight = graph.getEdgeWeight(edge);
      if (!Double.isFinite(weight)) {
        throw new IllegalArgumentException("the edge " + edge + " has the weight " + weight);
      }
      int tail = requireNonNull(numbers.get(graph.getEdgeSource(edge)));
      int head = requireNonNull(numbers.get(graph.getEdgeTarget(edge)));
      BigDecimal exact =
          weight == Math.rint(weight) ? new BigDecimal(weight) : BigDecimal.valueOf(weight);
      rows.add(tail, head, type.isWeighted() || weight != 1 ? List.of(exact) : List.of());
    }
    return new JGraphTBridge<>(
        vertices,
        Offers.read(
            Source.ofRows(options),
            source -> GraphFiles.plain(rows.read(source), source, ReadOptions.defaults())));
  }

  /** Returns a JGraphT graph on the vertices 0 to n - 1. A double rounds weights past 2^53. */
  public static Graph<Integer, DefaultWeightedEdge> toJGraphT(WeightedGraph graph) {
    Graph<Integer, DefaultWeightedEdge> copy = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int v = 0; v < graph.vertexCount(); v++) {
      copy.addVertex(v);
    }
    graph.forEachEdge((u, v, weight) -> copy.setEdgeWeight(copy.addEdge(u, v), (double) weight));
    return copy;
  }

  /** Returns the graph for the solvers. Its weights are scaled to whole numbers. */
  public WeightedGraph graph() {
    return file.graph();
  }

  /** Returns the graph with its units. A vertex is named by its index in {@link #vertices()}. */
  public GraphFile toGraphFile() {
    return file;
  }

  /** Returns the vertices; the one at index i is vertex i of {@link #graph()}. */
  public List<V> vertices() {
    return vertices;
  }

  /**
   * Returns the coloring that a map describes, with colors from 0.
   *
   * @throws IllegalArgumentException if a vertex has no color or one outside {@code 0..c-1}
   */
  public Coloring toColoring(int colorCount, Map<V, Integer> colors) {
    int[] byNumber = new int[vertices.size()];
    for (int v = 0; v < byNumber.length; v++) {
      Integer color = colors.get(vertices.get(v));
      if (color == null || color < 0 || color >= colorCount) {
        throw new IllegalArgumentException(
            "the vertex "
                + vertices.get(v)
                + " needs a color in 0.."
                + (colorCount - 1)
                + ", not "
                + color);
      }
      byNumber[v] = color;
    }
    return Coloring.of(colorCount, byNumber);
  }

  /**
   * Returns each vertex's color, from 0.
   *
   * @throws IllegalArgumentException if the coloring has another number of vertices
   */
  public Map<V, Integer> toMap(Coloring coloring) {
    if (coloring.vertexCount() != vertices.size()) {
      throw new IllegalArgumentException(
          "the coloring has " + coloring.vertexCount() + " vertices, the graph " + vertices.size());
    }
    Map<V, Integer> colors = new LinkedHashMap<>();
    for (int v = 0; v < vertices.size(); v++) {
      colors.put(vertices.get(v), coloring.colorOf(v));
    }
    return colors;
  }

  /** Returns a value, gain or bound of {@link #graph()} in the units of the original weights. */
  public BigDecimal toUserUnits(long value) {
    return file.toUserUnits(value);
  }

  /** Returns the most by which rounding the weights changed any value; 0 if they are exact. */
  public BigDecimal roundingError() {
    return file.roundingError();
  }
}
