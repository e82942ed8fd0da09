package maxccut.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import maxccut.internal.IntList;
import maxccut.io.internal.detect.Readers;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.EdgeWeights;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.Multiplicity;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Offers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/**
 * The edges that a program holds, on the vertices 0 to n − 1. They are read by the rules for files,
 * so the same rows give the same graph, or the same refusal.
 */
public final class EdgeRows {
  /** What the program knows of edges that join the same two vertices. */
  public enum Kind {
    /** Nothing, as in a list. */
    LIST,
    /** Each is an edge of its own. */
    MULTIGRAPH,
    /** Each in one direction is an arc of its own. */
    MULTIDIGRAPH,
    /** They are the entries of a matrix. */
    MATRIX
  }

  private static final int FIRST_ROWS = 200;

  private final int vertexCount;
  private final Kind kind;
  private final List<String> attributes;
  private final IntList ends = new IntList();
  private final List<List<? extends @Nullable Object>> values = new ArrayList<>();
  private VertexNames names;

  /**
   * Starts a graph without edges.
   *
   * @param attributes what the values after an edge's ends are called. The empty name stands for
   *     the third of a bare tuple.
   * @throws IllegalArgumentException if n is negative, or past {@link Limits#MAX_VERTICES}
   */
  public EdgeRows(int vertexCount, Kind kind, List<String> attributes) {
    this.vertexCount = Limits.checkVertices(vertexCount);
    this.kind = kind;
    this.attributes = List.copyOf(attributes);
    this.names = VertexNames.range(0, vertexCount);
  }

  /**
   * Names the vertices, for messages and results.
   *
   * @throws IllegalArgumentException unless each has a name of its own
   */
  public void name(List<String> texts) {
    if (texts.size() != vertexCount || Set.copyOf(texts).size() != vertexCount) {
      throw new IllegalArgumentException(
          "each of the " + vertexCount + " vertices needs a name of its own");
    }
    names = VertexNames.texts(texts.toArray(String[]::new)).declared();
  }

  /**
   * Adds an edge with values for the first attributes: numbers, texts, or null for a gap.
   *
   * @throws IllegalArgumentException if an end is no vertex, or there are more values than
   *     attributes
   */
  public void add(int u, int v, List<? extends @Nullable Object> edgeValues) {
    Limits.checkEnds(u, v, vertexCount);
    if (edgeValues.size() > attributes.size()) {
      throw new IllegalArgumentException(
          "edge " + u + "-" + v + " has more values than the attributes " + attributes);
    }
    ends.add(u);
    ends.add(v);
    values.add(edgeValues);
  }

  /**
   * Returns the graph, or the model if the options name its kind.
   *
   * @throws InputException if the rows are bad, or have several readings
   */
  public GraphFile read(ReadOptions options) {
    return Offers.read(Source.ofRows(options), this::read);
  }

  GraphFile read(Source source) {
    EdgeWeights weights =
        new EdgeWeights(
            source,
            new WeightParser(source.with(ReadFlag.DECIMAL, "point")),
            "source,target",
            false);
    for (int i = 0; i < attributes.size(); i++) {
      int position = i;
      List<String> first =
          values.stream()
              .map(row -> text(row, position))
              .filter(Objects::nonNull)
              .limit(FIRST_ROWS)
              .toList();
      if (!first.isEmpty()) {
        weights.addField(position, attributes.get(position), first);
      }
    }
    weights.choose(0);
    EdgeList edges = new EdgeList();
    for (int e = 0; e < values.size(); e++) {
      List<? extends @Nullable Object> row = values.get(e);
      edges.addIfWeighed(
          ends.get(2 * e),
          ends.get(2 * e + 1),
          weights.weigh(position -> text(row, position), () -> 0));
    }
    weights.finish(edges, false);
    Listing listing =
        new Listing(kind == Kind.MATRIX ? GraphFormat.MATRIX : GraphFormat.EDGES, names, edges);
    if (source.options().has(ReadFlag.BIPARTITE, "yes") && listing.sharesNamesBetweenEnds()) {
      throw source.error("give the vertices of the two kinds different labels");
    }
    boolean multigraph = kind == Kind.MULTIGRAPH || kind == Kind.MULTIDIGRAPH;
    return GraphFile.of(
        Readers.finish(
            multigraph
                ? listing.declaring(Multiplicity.of(true, kind == Kind.MULTIDIGRAPH))
                : listing,
            source),
        source);
  }

  private static @Nullable String text(List<? extends @Nullable Object> row, int position) {
    Object value = position < row.size() ? row.get(position) : null;
    return value == null ? null : value.toString();
  }
}
