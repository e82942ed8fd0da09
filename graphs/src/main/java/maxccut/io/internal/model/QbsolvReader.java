package maxccut.io.internal.model;

import java.io.IOException;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;

/**
 * Reads qbsolv's files: {@code p qubo topology variables linear quadratic}, then triplets from 0.
 */
final class QbsolvReader {
  private QbsolvReader() {}

  static Listing read(Source source) throws IOException {
    try (TextRows rows = new TextRows(source, Fields.BLANKS)) {
      rows.alsoSkip(line -> line.stripLeading().regionMatches(true, 0, "c", 0, 1));
      TextRow problem = rows.next();
      if (problem == null
          || problem.width() != 6
          || problem.fields().stream().skip(3).anyMatch(field -> Numbers.small(field) < 0)) {
        throw rows.error("expected 'p qubo topology variables linear quadratic'");
      }
      int n = Numbers.small(problem.get(3));
      Listing.checkCounts(source, problem.line(), n, 0);
      EdgeList entries = new EdgeList();
      WeightParser weights = new WeightParser(source);
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        int i = Numbers.small(row.get(0));
        int j = Numbers.small(row.get(1));
        if (row.width() != 3 || Math.min(i, j) < 0 || Math.max(i, j) >= n) {
          throw rows.error(
              "expected 'i j q' with i and j from 0 to " + (n - 1) + ", but found " + row.quoted());
        }
        entries.add(i, j, weights.parse(row.get(2), row.line()));
      }
      weights.finish();
      long announced = (long) Numbers.small(problem.get(4)) + Numbers.small(problem.get(5));
      if (entries.size() != announced) {
        throw rows.error(Listing.wrongCount(announced, entries.size(), "entries"));
      }
      return new Listing(GraphFormat.EDGES, VertexNames.range(0, n), entries);
    }
  }
}
