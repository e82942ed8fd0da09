package maxccut.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.AttributedGraph;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.NamedEdges;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.LiteralParser;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.Wording;

/** Reads adjacency lists that are known to be such: by their marks, their name or a flag. */
public final class AdjacencyReader {
  private static final Pattern WITH_COLON =
      Pattern.compile("\\s*+([^\\s:,;]++)\\h*+:(?:\\s|$|(?=[\\[\\w]))(.*+)");

  private AdjacencyReader() {}

  /** Returns whether the first lines are {@code v: a b c}, or in NetworkX's multiline form. */
  public static boolean hasMarks(List<String> lines) {
    boolean colons =
        !lines.isEmpty()
            && lines.stream().allMatch(line -> line.matches("\\s*+[^\\s:,;]++\\h*+:(\\s.*+)?"));
    return colons || isMultiline(lines);
  }

  public static Listing read(Source source) {
    List<String> sample = source.sample();
    boolean colons = hasMarks(sample) && !isMultiline(sample);
    try (TextRows rows =
        new TextRows(
            source,
            colons || isMultiline(sample) ? Fields.BLANKS : Fields.detectDelimiter(sample))) {
      if (isMultiline(sample)) {
        return readMultiline(rows, source).toListing(GraphFormat.ADJLIST);
      }
      List<Remark> comments = new ArrayList<>();
      rows.onComment((text, line) -> comments.add(new Remark(text, line, true)));
      List<TextRow> all = rows.take(Integer.MAX_VALUE);
      if (all.isEmpty()) {
        throw source.error("the file has no graph in it");
      }
      NeighborRows named =
          NeighborRows.named(
              colons ? all.stream().map(row -> afterColon(row, source)).toList() : all);
      NeighborRows reading =
          colons
              ? named
              : NeighborRows.readings(all)
                  .filter(NeighborRows::isConvincing)
                  .findFirst()
                  .orElse(named);
      if (!reading.isTidy() && source.options().format() != GraphFormat.ADJLIST && colons) {
        throw source
            .error("this looks like an adjacency list, but repeats a vertex in a row or as one")
            .or(ReadFlag.FORMAT, "adjlist");
      }
      Listing listing = reading.toListing(source);
      comments.forEach(listing.edges()::remark);
      return listing;
    }
  }

  /** Reads a row of tails, a row of heads and perhaps one of weights, like PyTorch's edge_index. */
  public static Listing readTransposed(Source source) {
    List<TextRow> rows = source.rows(source.delimiter(), 4);
    if (rows.size() < 2
        || rows.size() > 3
        || rows.stream()
            .anyMatch(row -> row.width() != rows.get(0).width() || row.fields().contains(""))) {
      throw source.error("an edge in each column takes two or three rows of one length");
    }
    NamedEdges edges = new NamedEdges(source);
    for (int i = 0; i < rows.get(0).width(); i++) {
      edges.add(
          rows.get(0).get(i),
          rows.get(1).get(i),
          rows.size() == 3 ? rows.get(2).get(i) : null,
          rows.get(rows.size() - 1).line());
    }
    return edges.toListing(GraphFormat.TRANSPOSED);
  }

  private static TextRow afterColon(TextRow row, Source source) {
    Matcher line = WITH_COLON.matcher(String.join(" ", row.fields()));
    if (!line.matches()) {
      throw source.error(row.line(), "expected 'vertex: neighbors', but found " + row.quoted());
    }
    List<String> fields = new ArrayList<>(List.of(line.group(1)));
    fields.addAll(
        List.of(line.group(2).strip().replaceAll("^[\\[{]|[\\]}],?$|'", "").split("[\\s,;]+", -1)));
    return new TextRow(fields, row.line());
  }

  /** A line {@code v k} is followed by k lines {@code u {attributes}}. */
  private static boolean isMultiline(List<String> lines) {
    return !lines.isEmpty()
        && lines.get(0).matches("\\s*+\\S++\\s++\\d++\\s*+")
        && lines.stream().anyMatch(line -> line.matches("\\s*+\\S++\\s++\\{.*+"));
  }

  private static AttributedGraph readMultiline(TextRows rows, Source source) {

    AttributedGraph graph = new AttributedGraph(source);
    Set<String> vertices = new LinkedHashSet<>();
    Set<String> neighbors = new LinkedHashSet<>();
    for (TextRow vertex = rows.next(); vertex != null; vertex = rows.next()) {
      int degree = vertex.width() == 2 ? Numbers.small(vertex.get(1)) : -1;
      if (degree < 0) {
        throw rows.error(
            "expected a vertex and its number of neighbors, but found " + vertex.quoted());
      }
      vertices.add(vertex.get(0));
      for (int i = 0; i < degree; i++) {
        TextRow row = rows.next();
        String attributes =
            row == null ? "" : String.join(" ", row.fields().subList(1, row.width()));
        if (row == null || !attributes.startsWith("{") || !attributes.endsWith("}")) {
          throw rows.error(
              Listing.wrongCount(degree, i, "neighbors of " + Wording.quote(vertex.get(0))));
        }
        neighbors.add(row.get(0));
        graph.addEdge(vertex.get(0), row.get(0));
        LiteralParser.attributes(source, attributes, row.line()).forEach(graph::addAttribute);
      }
    }
    vertices.addAll(neighbors);
    vertices.forEach(graph::addVertex);
    return graph;
  }
}
