package maxccut.io.internal.formats;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.NumberedRows;
import maxccut.io.internal.formats.Syntax.MarkPlace;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;

/** Reads DIMACS graphs: {@code p edge n m}, then {@code e u v [weight]}. */
public final class DimacsReader {
  public static final Syntax DIMACS =
      new Syntax(
          MarkPlace.OWN_LINE, file -> file.hasLine(DimacsReader.PROBLEM_LINE), DimacsReader::read);

  private static final Pattern PROBLEM_LINE =
      Pattern.compile("(?i)\\s*p\\s+[a-z]+\\s+\\d+\\s+\\d+\\b");
  private static final Pattern COMMENT = Pattern.compile("(?i)\\s*c");

  private DimacsReader() {}

  private static Listing read(Source source) {
    try (NumberedRows rows = new NumberedRows(source)) {
      rows.alsoSkip(line -> COMMENT.matcher(line).lookingAt());
      TextRow problem = problemLine(rows);
      rows.announce(problem.whole(2), problem.whole(3));
      int vertexLines = 0;
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        switch (row.get(0).toLowerCase(Locale.ROOT)) {
          case "n", "v", "d", "x" -> {
            Listing.checkVertexData(source, row.line());
            vertexLines++;
          }
          case "e", "a" -> addEdge(rows, row, 1);
          default -> addEdge(rows, row, 0);
        }
      }
      rows.edges.note(vertexLines, "line", "of vertex data ignored");
      Listing listing = rows.toListing(GraphFormat.DIMACS);
      if (!listing.hasEdgeCount(problem.whole(3))) {
        rows.checkCount(problem.whole(3), rows.edges.size(), "edges");
      }
      return listing;
    }
  }

  private static TextRow problemLine(TextRows rows) {
    for (TextRow row = rows.next(); row != null; row = rows.next()) {
      if (row.get(0).equalsIgnoreCase("p")) {
        if (List.of("cnf", "wcnf", "min").contains(row.get(1).toLowerCase(Locale.ROOT))) {
          throw rows.error(row.quoted() + " announces no graph with edge weights");
        }
        return row;
      }
      if (row.get(0).equalsIgnoreCase("e")) {
        break;
      }
    }
    throw rows.error("the line 'p edge n m' is missing");
  }

  /** The PACE challenges leave out the letter before an edge; then {@code first} is 0. */
  private static void addEdge(NumberedRows rows, TextRow row, int first) {
    if (first == 0 && !Numbers.isWhole(row.get(0))) {
      throw rows.error("expected 'e u v', but found " + row.quoted());
    }
    boolean weighted = row.width() > first + 2;
    boolean mixed = rows.edges.size() > 0 && weighted != rows.edges.isWeighted();
    rows.addEdge(row, first, weighted);
    if (mixed) {
      throw rows.error(weighted ? "this edge alone has a weight" : "the weight is missing");
    }
  }
}
