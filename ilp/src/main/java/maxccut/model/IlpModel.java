package maxccut.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.model.Constraint.Relation;
import maxccut.model.Constraint.Term;
import org.jspecify.annotations.Nullable;

/**
 * The ILP of Garvardt, Grüttemeier, Komusiewicz and Morawietz (arXiv:2409.13380). Immutable.
 *
 * <p>All variables are binary: {@code x_v_i} says that vertex v has color i, and {@code y_u_v} that
 * the edge counts as cut. The weighted sum of the y is maximized. Names count from 1, as files do.
 */
public final class IlpModel {
  /** Solvers index the entries of their matrix with 32 bits. */
  private static final double MAX_ENTRIES = Integer.MAX_VALUE;

  private record WeightedEdge(int u, int v, long weight) {}

  private final WeightedGraph graph;
  private final int c;
  private final @Nullable Coloring start;
  private final OptionalInt radius;
  private final List<WeightedEdge> edges = new ArrayList<>();

  private IlpModel(WeightedGraph graph, int c, @Nullable Coloring start, OptionalInt radius) {
    this.graph = graph;
    this.c = c;
    this.start = start;
    this.radius = radius;
    graph.forEachEdge((u, v, weight) -> edges.add(new WeightedEdge(u, v, weight)));
  }

  /**
   * Returns the model whose optimum is a best c-coloring.
   *
   * @throws IllegalArgumentException if {@code c < 2}, or if no solver could hold the model
   */
  public static IlpModel of(WeightedGraph graph, int c) {
    if (c < 2) {
      throw new IllegalArgumentException("at least 2 colors are needed, not " + c);
    }
    IlpModel model = new IlpModel(graph, c, null, OptionalInt.empty());
    double entriesPerColor =
        graph.vertexCount()
            + model.edges.stream().mapToDouble(edge -> edge.weight > 0 ? 3 : c + 1.0).sum();
    if (c * entriesPerColor > MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "with " + c + " colors the ILP has more than 2^31 coefficients");
    }
    return model;
  }

  /**
   * Returns this model with a coloring for the solver to start from.
   *
   * @throws IllegalArgumentException if the coloring has another number of vertices or colors
   */
  public IlpModel withStart(Coloring coloring) {
    if (coloring.vertexCount() != graph.vertexCount()) {
      throw new IllegalArgumentException(
          "the start has "
              + coloring.vertexCount()
              + " vertices, the graph "
              + graph.vertexCount());
    }
    if (coloring.colorCount() != c) {
      throw new IllegalArgumentException(
          "the start is a " + coloring.colorCount() + "-coloring, but c is " + c);
    }
    return new IlpModel(graph, c, coloring, radius);
  }

  /**
   * Returns this model restricted to colorings that differ from the start in at most k vertices.
   *
   * @throws IllegalArgumentException if there is no start, or k is negative
   */
  public IlpModel withRadius(int k) {
    if (start == null) {
      throw new IllegalArgumentException("a flip radius needs a start coloring");
    }
    if (k < 0) {
      throw new IllegalArgumentException("negative flip radius: " + k);
    }
    return new IlpModel(graph, c, start, OptionalInt.of(k));
  }

  /** Returns the graph. */
  public WeightedGraph graph() {
    return graph;
  }

  /** Returns c. */
  public int colorCount() {
    return c;
  }

  /** Returns the coloring to start from, if any. */
  public Optional<Coloring> start() {
    return Optional.ofNullable(start);
  }

  /** Returns the flip radius, if any. */
  public OptionalInt radius() {
    return radius;
  }

  /** Returns the number of variables. The x come first, then the y. */
  public int variableCount() {
    return y(edges.size());
  }

  /** Returns a variable's name. */
  public String variableName(int variable) {
    return variable < y(0)
        ? "x_" + (variable / c + 1) + "_" + (variable % c + 1)
        : "y_" + label(edges.get(variable - y(0)));
  }

  /** Returns a variable's coefficient in the objective. */
  public long objective(int variable) {
    return variable < y(0) ? 0 : edges.get(variable - y(0)).weight;
  }

  /** Returns the constraints, which are made as the stream is read. */
  public Stream<Constraint> constraints() {
    Stream<Constraint> vertexRows =
        IntStream.range(0, graph.vertexCount()).mapToObj(this::oneColor);
    Stream<Constraint> edgeRows =
        IntStream.range(0, edges.size() * c).mapToObj(row -> edgeRow(row / c, row % c));
    return Stream.concat(Stream.concat(vertexRows, edgeRows), radiusRow().stream());
  }

  /** Returns the value of each variable under a c-coloring of the graph. */
  public double[] encode(Coloring coloring) {
    double[] values = new double[variableCount()];
    for (int v = 0; v < graph.vertexCount(); v++) {
      values[x(v, coloring.colorOf(v))] = 1;
    }
    for (int e = 0; e < edges.size(); e++) {
      WeightedEdge edge = edges.get(e);
      values[y(e)] = coloring.colorOf(edge.u) == coloring.colorOf(edge.v) ? 0 : 1;
    }
    return values;
  }

  /** Returns the coloring in a solver's values, which may be slightly off 0 and 1. */
  public Coloring decode(double[] values) {
    int[] colors = new int[graph.vertexCount()];
    for (int v = 0; v < colors.length; v++) {
      for (int color = 1; color < c; color++) {
        if (values[x(v, color)] > values[x(v, colors[v])]) {
          colors[v] = color;
        }
      }
    }
    return Coloring.of(c, colors);
  }

  private Constraint oneColor(int v) {
    List<Term> terms = IntStream.range(0, c).mapToObj(color -> new Term(1, x(v, color))).toList();
    return new Constraint("color_" + (v + 1), terms, Relation.EQUAL, 1);
  }

  /**
   * The objective pushes y up on a positive edge, so y is held at 0 if both ends have the color. It
   * pushes y down on a negative edge, so y is held at 1 if u has the color and v another.
   */
  private Constraint edgeRow(int e, int color) {
    WeightedEdge edge = edges.get(e);
    String suffix = label(edge) + "_" + (color + 1);
    List<Term> terms = new ArrayList<>();
    terms.add(new Term(1, x(edge.u, color)));
    if (edge.weight > 0) {
      terms.add(new Term(1, x(edge.v, color)));
      terms.add(new Term(1, y(e)));
      return new Constraint("pos_" + suffix, terms, Relation.AT_MOST, 2);
    }
    for (int other = 0; other < c; other++) {
      if (other != color) {
        terms.add(new Term(1, x(edge.v, other)));
      }
    }
    terms.add(new Term(-1, y(e)));
    return new Constraint("neg_" + suffix, terms, Relation.AT_MOST, 1);
  }

  private Optional<Constraint> radiusRow() {
    int n = graph.vertexCount();
    if (start == null || radius.isEmpty() || n == 0) {
      return Optional.empty();
    }
    List<Term> kept = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      kept.add(new Term(1, x(v, start.colorOf(v))));
    }
    return Optional.of(new Constraint("radius", kept, Relation.AT_LEAST, n - radius.getAsInt()));
  }

  private int x(int vertex, int color) {
    return vertex * c + color;
  }

  private int y(int edge) {
    return graph.vertexCount() * c + edge;
  }

  private static String label(WeightedEdge edge) {
    return (edge.u + 1) + "_" + (edge.v + 1);
  }
}
