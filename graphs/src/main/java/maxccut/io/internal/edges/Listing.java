package maxccut.io.internal.edges;

import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import maxccut.io.GraphFormat;
import maxccut.io.Limits;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found in a file. The same rules then make a graph of it, whatever the format.
 *
 * @param sideValues the attributes of the vertices and of the graph, which only a model uses
 */
public record Listing(
    GraphFormat format,
    VertexNames names,
    EdgeList edges,
    Multiplicity multiplicity,
    List<SideValue> sideValues) {
  /** An attribute of a vertex or, if that is null, of the graph. */
  public record SideValue(@Nullable String vertex, String name, String value) {}

  public Listing(GraphFormat format, VertexNames names, EdgeList edges) {
    this(
        format,
        names,
        edges,
        format == GraphFormat.MATRIX ? Multiplicity.MATRIX : Multiplicity.OPEN,
        List.of());
  }

  public Listing declaring(Multiplicity declared) {
    return new Listing(format, names, edges, declared, sideValues);
  }

  /** Refuses a file whose header announces more than the limits allow. */
  public static void checkCounts(Source source, long line, long vertices, long edges) {
    if (vertices < 0 || edges < 0) {
      throw source.error(line, "the header needs the numbers of vertices and edges");
    }
    if (vertices > Limits.MAX_VERTICES) {
      throw source.error(line, vertices + " vertices are over the limit of " + Limits.MAX_VERTICES);
    }
    if (edges > Limits.MAX_EDGES) {
      throw source.error(line, edges + " edges are over the limit of " + Limits.MAX_EDGES);
    }
  }

  /** Returns the cause to report when a file has not as many items as its header says. */
  public static String wrongCount(long announced, long found, String items) {
    return "the header announces %s %s, but the file has %s%s"
        .formatted(announced, items, found, found < announced ? "; is it truncated?" : "");
  }

  /** Refuses a row of a fixed format that goes on after its weight. */
  public static void checkWidth(Source source, TextRow row, int fields) {
    if (row.width() > fields) {
      source.unused(
          "columns",
          row.line(),
          row.quoted() + " goes on after the weight, with what may be a sign or another weight");
    }
  }

  /**
   * Refuses data on the vertices, which a graph's cut does without, if the file is to be a model.
   */
  public static void checkVertexData(Source source, long line) {
    if (source.isModel()) {
      source.unused(
          "columns", line, "the vertices have data, which may be linear terms but is not read");
    }
  }

  /** Returns whether the list has so many edges, or has each of them in both directions. */
  public boolean hasEdgeCount(long count) {
    return edges.size() == count
        || (edges.size() == 2 * count && new RepeatedEdges(edges, names.count()).unmirrored() < 0);
  }

  /** Returns whether some name stands at the tail of one edge and at the head of another. */
  public boolean sharesNamesBetweenEnds() {
    return ends(true).intersects(ends(false));
  }

  /** Makes the tails and the heads vertices of different kinds, and renames them if it must. */
  public Listing asBipartite() {
    if (!sharesNamesBetweenEnds()) {
      return this;
    }
    List<String> texts = new ArrayList<>();
    int[][] vertices = new int[2][names.count()];
    for (int side = 0; side < 2; side++) {
      for (int v : ends(side == 0).stream().toArray()) {
        vertices[side][v] = texts.size();
        texts.add((side == 0 ? "left_" : "right_") + names.nameOf(v));
      }
    }
    edges.mapEnds(v -> vertices[0][v], v -> vertices[1][v]);
    edges.note("two kinds of vertices, named left_ and right_");
    return new Listing(
        format, VertexNames.texts(texts.toArray(String[]::new)), edges, multiplicity, List.of());
  }

  private BitSet ends(boolean tails) {
    BitSet found = new BitSet();
    IntStream.range(0, edges.size()).forEach(e -> found.set(tails ? edges.tail(e) : edges.head(e)));
    return found;
  }

  /** Returns an edge's ends, for a message. */
  public String pair(int edge) {
    return quote(names.nameOf(edges.tail(edge))) + " and " + quote(names.nameOf(edges.head(edge)));
  }
}
