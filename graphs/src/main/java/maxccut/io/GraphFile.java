package maxccut.io;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import maxccut.graph.WeightedGraph;
import maxccut.io.internal.detect.Readers;
import maxccut.io.internal.edges.LoadedGraph;
import maxccut.io.internal.edges.ScaledGraph;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** A graph, with what it takes to speak of it in its file's terms: vertex names and units. */
public final class GraphFile {

  private final @Nullable QuadraticModel model;

  private final LoadedGraph loaded;
  private final ReadOptions options;

  GraphFile(LoadedGraph loaded, @Nullable QuadraticModel model, ReadOptions options) {
    this.loaded = loaded;
    this.model = model;
    this.options = options;
  }

  static GraphFile of(Readers.LoadedInput input, Source source) {
    return new GraphFile(
        input.graph(),
        input.model() == null ? null : new QuadraticModel(input.model()),
        source.options());
  }

  /** Wraps a graph that came from no file. Its vertices are named 1 to n. */
  public static GraphFile of(WeightedGraph graph) {
    ScaledGraph scaled = new ScaledGraph(graph, 0, BigDecimal.ZERO);
    return new GraphFile(
        new LoadedGraph(scaled, VertexNames.range(1, graph.vertexCount()), BigDecimal.ZERO),
        null,
        ReadOptions.defaults());
  }

  /** Wraps a model that came from no file. */
  public static GraphFile of(QuadraticModel model) {
    return new GraphFile(model.form().graph(), model, ReadOptions.defaults());
  }

  /** Returns this graph with other options for reading its colorings and allowed colors. */
  public GraphFile withOptions(ReadOptions others) {
    return new GraphFile(loaded, model, others);
  }

  /** Returns the options that it was read with, which hold for the files that go with it too. */
  public ReadOptions options() {
    return options;
  }

  /**
   * Returns the weight of the file's rows that disagree with every clustering, and that the graph
   * no longer shows: what cancels where rows of one pair have opposite signs, and negative loops.
   */
  public BigDecimal conflictingWeight() {
    return loaded.conflictingWeight();
  }

  /** Returns the weight of the loops at each vertex that has any. Only modularity counts them. */
  public Map<Integer, BigDecimal> loops() {
    return Collections.unmodifiableMap(loaded.loops());
  }

  /** Returns the graph. Its weights are the file's times 10 to the power {@link #decimals()}. */
  public WeightedGraph graph() {
    return loaded.scaled().graph();
  }

  /** Returns the file's name for a vertex of {@link #graph()}. */
  public String vertexName(int vertex) {
    return names().nameOf(vertex);
  }

  /** Returns by how many places the decimal point of the weights was moved to make them whole. */
  public int decimals() {
    return loaded.scaled().decimals();
  }

  /** Returns a weight, value, gain or bound of {@link #graph()} in the file's units, exactly. */
  public BigDecimal toUserUnits(long value) {
    return ScaledGraph.inUnits(value, decimals());
  }

  /** Returns {@link #toUserUnits} as text, with no exponent. */
  public String format(long value) {
    return toUserUnits(value).toPlainString();
  }

  /** Returns the most by which rounding the weights changed any value; 0 if they are exact. */
  public BigDecimal roundingError() {
    return loaded.scaled().roundingError();
  }

  /**
   * Returns a bound on the cuts of {@link #graph()} in the file's units, raised by the {@link
   * #roundingError} so that it holds for the weights as they were written.
   */
  public BigDecimal widenBound(long upperBound) {
    return loaded.scaled().widened(upperBound);
  }

  /** Returns the QUBO or Ising model that the graph stands for, if the file held one. */
  public Optional<QuadraticModel> model() {
    return Optional.ofNullable(model);
  }

  /** Returns one line on what was read, and on whatever was merged, dropped or rounded. */
  public String summary() {
    return loaded.summary();
  }

  VertexNames names() {
    return loaded.names();
  }
}
