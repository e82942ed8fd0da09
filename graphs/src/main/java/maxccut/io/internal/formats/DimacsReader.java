package maxccut.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.formats.Syntax.MarkPlace;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;

/** Reads DIMACS graphs: {@code p edge n m}, then {@code e u v [weight]}. */
public final class DimacsReader {
  public static final Syntax DIMACS =
      new Syntax(
          MarkPlace.OWN_LINE, file -> file.hasLine(DimacsReader.PROBLEM_LINE), DimacsReader::read);

  private static final Pattern PROBLEM_LINE =
      Pattern.compile("(?i)\\s*p\\s+[a-z]+\\s+\\d+\\s+\\d+\\b");
  private static final Pattern COMMENT = Pattern.compile("(?i)\\s*c");

  private DimacsReader() {}

  private static Listing read(Source source) throws IOException {
    try (TextRows rows = new TextRows(source, Fields.BLANKS)) {
      rows.alsoSkip(line -> COMMENT.matcher(line).lookingAt());
      TextRow problem = problemLine(rows);
      long edgeCount = Numbers.whole(problem.get(3));
      Listing.checkCounts(source, problem.line(), Numbers.whole(problem.get(2)), edgeCount);
      int n = (int) Numbers.whole(problem.get(2));
      EdgeList edges = new EdgeList();
      WeightParser weights = new WeightParser(source);
      int vertexLines = 0;

      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        switch (row.get(0).toLowerCase(Locale.ROOT)) {
          case "n", "v", "d", "x" -> {
            Listing.checkVertexData(source, row.line());
            vertexLines++;
          }
          default -> {
            int first =
                row.get(0).equalsIgnoreCase("e") || row.get(0).equalsIgnoreCase("a") ? 1 : 0;
            addEdge(row, first, n, edges, weights, rows);
            Listing.checkWidth(source, row, first + 3);
          }
        }
      }
      weights.finish();

      edges.note(vertexLines, "line", "of vertex data ignored");
      Listing listing = new Listing(GraphFormat.DIMACS, VertexNames.range(1, n), edges);
      if (!listing.hasEdgeCount(edgeCount)) {
        throw rows.error(Listing.wrongCount(edgeCount, edges.size(), "edges"));
      }
      return listing;
    }
  }

  private static TextRow problemLine(TextRows rows) throws IOException {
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
  private static void addEdge(
      TextRow row, int first, int n, EdgeList edges, WeightParser weights, TextRows rows) {
    if (first == 0 && !Numbers.isWhole(row.get(0))) {
      throw rows.error("expected 'e u v', but found " + row.quoted());
    }
    int tail = Listing.vertexFromOne(row.get(first), n, rows);
    int head = Listing.vertexFromOne(row.get(first + 1), n, rows);
    boolean weighted = row.width() > first + 2;
    if (edges.size() > 0 && weighted != edges.isWeighted()) {
      throw rows.error(weighted ? "this edge alone has a weight" : "the weight is missing");
    }
    if (weighted) {
      edges.add(tail, head, weights.parse(row.get(first + 2), row.line()));
    } else {
      edges.add(tail, head);
    }
  }
}
