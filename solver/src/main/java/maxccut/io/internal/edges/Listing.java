package maxccut.io.internal.edges;

import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import maxccut.io.GraphFormat;
import maxccut.io.Limits;
import maxccut.io.ReadOptions.Repeats;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found in a file. The same rules then make a graph of it, whatever the format.
 *
 * @param simple whether the file declares that it has no parallel edges
 * @param half whether it declares that each entry stands for its mirror image too
 * @param sideValues the attributes of the vertices and of the graph, which only a model uses
 */
public record Listing(
    GraphFormat format,
    VertexNames names,
    EdgeList edges,
    boolean simple,
    boolean half,
    List<SideValue> sideValues) {
  /** An attribute of a vertex or, if that is null, of the graph. */
  public record SideValue(@Nullable String vertex, String name, String value) {}

  public Listing(GraphFormat format, VertexNames names, EdgeList edges) {
    this(format, names, edges, false, false, List.of());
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

  /** Returns the vertex for a field that must hold a number from 1 to n. */
  public static int vertexFromOne(String field, int vertexCount, TextRows rows) {
    long number = Numbers.whole(field);
    if (number < 1 || number > vertexCount) {
      throw rows.error(
          field.isEmpty()
              ? "a vertex is missing"
              : "the vertex " + quote(field) + " is outside 1.." + vertexCount);
    }
    return (int) number - 1;
  }

  /** Returns whether the list has so many edges, or has each of them in both directions. */
  public boolean hasEdgeCount(long count) {
    return edges.size() == count
        || (edges.size() == 2 * count && new RepeatedEdges(edges, names.count()).unmirrored() < 0);
  }

  public LoadedGraph load(Source source, Repeats repeats) {
    if (names.count() == 0) {
      throw source.error("the graph has no vertices");
    }
    if (names.count() > Limits.MAX_VERTICES) {
      throw source.error("over the limit of " + Limits.MAX_VERTICES + " vertices");
    }
    String fate =
        edges.isWeighted() ? "dropped (for a QUBO or Ising model, see --problem)" : "dropped";
    edges.note(edges.removeIf(e -> edges.tail(e) == edges.head(e)), "loop", fate);
    dropZeros(repeats);
    int distinct = mergeRepeats(source, repeats);
    ScaledGraph scaled = ScaledGraph.of(edges, names.count());
    edges.note(distinct - scaled.graph().edgeCount(), "edge", "dropped for coming to weight 0");
    if (scaled.roundingError().signum() > 0) {
      edges.note(
          "weights rounded to %s decimals, which changes no value by more than %s"
              .formatted(scaled.decimals(), scaled.roundingError()));
    }
    if (source.guessedEncoding() && !names.isNumbered()) {
      edges.note("not UTF-8, so read as Windows-1252 (see --encoding)");
    }
    List<String> parts = new ArrayList<>();
    parts.add(Wording.title(format) + ", " + scaled.describe());
    parts.add(names.describe());
    parts.addAll(edges.notes());
    parts.removeIf(String::isEmpty);
    return new LoadedGraph(scaled, names, String.join("; ", parts), source.encoding());
  }

  /** A tiny weight may be printed as 0 in one direction only. Then it is 0 in both. */
  private void dropZeros(Repeats repeats) {
    if (IntStream.range(0, edges.size()).anyMatch(e -> edges.digits(e) == 0)) {
      if (repeats != Repeats.SUM) {
        new RepeatedEdges(edges, names.count()).spreadZeros(edges);
      }
      edges.note(edges.removeIf(e -> edges.digits(e) == 0), "zero weight", "dropped");
    }
  }

  /** Removes the repeats that count once, and returns the number of different edges. */
  private int mergeRepeats(Source source, Repeats repeats) {
    RepeatedEdges repeated = new RepeatedEdges(edges, names.count());
    int distinct = edges.size() - repeated.count();
    boolean mirrored = repeated.unmirrored() < 0;
    boolean once =
        repeats == Repeats.AUTO
            ? simple || mirrored || !edges.isWeighted()
            : repeats == Repeats.ONCE;
    if (!once) {
      edges.note(repeated.count(), "repeated edge", "added up (see --repeats)");
      if (repeats == Repeats.AUTO && repeated.count() == distinct && repeated.conflict() >= 0) {
        edges.note(
            "if they were meant as mirror images, mend the weights between %s and %s"
                .formatted(
                    quote(names.nameOf(edges.tail(repeated.conflict()))),
                    quote(names.nameOf(edges.head(repeated.conflict())))));
      }
      return distinct;
    }
    int conflict = repeated.conflict();
    if (conflict >= 0) {
      throw source.error(
          "the edge from %s to %s is repeated with another weight; --repeats sum adds them up"
              .formatted(
                  quote(names.nameOf(edges.tail(conflict))),
                  quote(names.nameOf(edges.head(conflict)))));
    }
    String noun = mirrored ? "mirrored edge" : "repeated edge";
    edges.note(repeated.removeFrom(edges), noun, "counted once (see --repeats)");
    return distinct;
  }
}
