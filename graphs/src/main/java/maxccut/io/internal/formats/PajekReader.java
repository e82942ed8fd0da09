package maxccut.io.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.AttributedGraph;
import maxccut.io.internal.edges.EdgeWeights;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.NumberedRows;
import maxccut.io.internal.formats.Syntax.MarkPlace;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/** Reads Pajek networks. Vertices are named by their labels, if each has its own. */
public final class PajekReader {
  public static final Syntax PAJEK =
      new Syntax(
          MarkPlace.START,
          file ->
              file.sample().stream()
                  .limit(1)
                  .anyMatch(line -> PajekReader.OPENING.matcher(line).lookingAt()),
          PajekReader::read);

  private static final Pattern OPENING = Pattern.compile("(?i)\\s*\\*(vertices\\s+\\d|network\\b)");

  private final Source source;
  private final NumberedRows rows;
  private final AttributedGraph graph;
  private final Map<String, String> labels = new HashMap<>();

  private String section = "";
  private int vertexCount = -1;
  private long cells;

  /** In a two-mode network, how many vertices are of the first kind; else 0. */
  private int firstMode;

  /** The name of the relation that the edges belong to, in a network that has several. */
  private String relation = "";

  /** A cell that is not 0. Its place is known only when the matrix ends and shows its shape. */
  private record MatrixCell(long index, String value) {}

  private final List<MatrixCell> filled = new ArrayList<>();

  private PajekReader(Source source, NumberedRows rows) {
    this.source = source;
    this.rows = rows;
    this.graph = new AttributedGraph(source);
  }

  private static Listing read(Source source) {
    try (NumberedRows rows = new NumberedRows(source)) {
      PajekReader reader = new PajekReader(source, rows);
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        if (row.get(0).startsWith("*")) {
          reader.begin(row);
        } else {
          reader.add(row);
        }
      }
      reader.endMatrix();
      if (reader.vertexCount < 0) {
        throw rows.error("the line '*Vertices n' is missing");
      }
      // Declared only now, so that a wrong count in a truncated file takes no memory before.
      IntStream.rangeClosed(1, reader.vertexCount)
          .forEach(v -> reader.graph.addVertex(Integer.toString(v)));
      reader.graph.preferLabels(reader.labels);
      return reader.graph.toListing(GraphFormat.PAJEK);
    }
  }

  private void begin(TextRow row) {
    endMatrix();
    String name = row.get(0).substring(1).toLowerCase(Locale.ROOT);
    boolean ofOtherData = section.matches("partition|vector|permutation|cluster");
    if (name.equals("vertices") && !ofOtherData) {
      if (vertexCount >= 0) {
        throw rows.error("a second network begins; give one graph to a file");
      }
      vertexCount = rows.announce(row.whole(1), 0);
      firstMode = Math.max(0, Numbers.small(row.get(2)));
    } else if (!name.matches(
        "network|vertices|(edges|arcs)(list)?|matrix|partition|vector|permutation|cluster")) {
      throw rows.error(row.quoted() + " is no section of a Pajek network");
    }
    relation = !row.get(1).startsWith(":") ? "" : row.get(2).isEmpty() ? row.get(1) : row.get(2);
    section = name.equals("vertices") && ofOtherData ? section : name;
  }

  private void add(TextRow row) {
    switch (section) {
      case "vertices" -> {
        if (row.width() > 1) {
          labels.put(vertex(row.get(0)), row.get(1));
        }
      }
      // A word after the ends begins the drawing attributes.
      case "edges", "arcs" -> {
        edge(
            row.get(0),
            row.get(1),
            row.get(2).matches("|[a-zA-Z]{1,2}\\d?|font|fos") ? null : row.get(2));
        if (Numbers.isNumber(row.get(2))
            && (Numbers.isNumber(row.get(3)) || EdgeWeights.isSign(row.get(3)))) {
          Listing.checkWidth(source, row, 3);
        }
      }
      case "edgeslist", "arcslist" ->
          row.fields().stream().skip(1).forEach(head -> edge(row.get(0), head, null));
      case "matrix" -> {
        for (String cell : row.fields()) {
          if (Numbers.whole(cell) != 0) {
            filled.add(new MatrixCell(cells, cell));
          }
          cells++;
        }
      }
      case "", "network" -> throw rows.error("expected '*Vertices n', but found " + row.quoted());
      default -> Listing.checkVertexData(source, row.line());
    }
  }

  private void edge(String tail, String head, @Nullable String weight) {
    graph.addEdge(vertex(tail), vertex(head));
    if (weight != null) {

      graph.addAttribute("weight", weight);
    }
    if (!relation.isEmpty()) {
      graph.addAttribute("relation", relation);
    }
  }

  private String vertex(String field) {
    return Integer.toString(1 + rows.vertex(field));
  }

  /** The matrix of a two-mode network has rows for the first kind, and columns for the second. */
  private void endMatrix() {
    boolean twoMode =
        firstMode > 0 && firstMode < vertexCount && cells != (long) vertexCount * vertexCount;
    int skipped = twoMode ? firstMode : 0;
    long columns = (long) vertexCount - skipped;
    long expected = columns * (twoMode ? firstMode : vertexCount);
    if (section.equals("matrix")) {
      rows.checkCount(
          expected, cells, "entries of a " + (twoMode ? "two-mode" : "square") + " matrix");
    }
    for (MatrixCell cell : filled) {
      edge("" + (1 + cell.index / columns), "" + (1 + skipped + cell.index % columns), cell.value);
    }
    filled.clear();
    cells = 0;
  }
}
