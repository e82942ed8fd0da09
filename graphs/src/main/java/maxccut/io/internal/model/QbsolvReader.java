package maxccut.io.internal.model;

import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.NumberedRows;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/**
 * Reads qbsolv's files: {@code p qubo topology variables linear quadratic}, then triplets from 0.
 */
final class QbsolvReader {
  private QbsolvReader() {}

  static Listing read(Source source) {
    try (NumberedRows rows = new NumberedRows(source)) {
      rows.alsoSkip(line -> line.stripLeading().regionMatches(true, 0, "c", 0, 1));
      TextRow problem = rows.next();
      if (problem == null
          || problem.width() != 6
          || problem.fields().stream().skip(3).anyMatch(field -> Numbers.small(field) < 0)) {
        throw rows.error("expected 'p qubo topology variables linear quadratic'");
      }
      int n = rows.announce(problem.whole(3), 0);
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        int i = Numbers.small(row.get(0));
        int j = Numbers.small(row.get(1));
        if (row.width() != 3 || Math.min(i, j) < 0 || Math.max(i, j) >= n) {
          throw rows.error(
              "expected 'i j q' with i and j from 0 to " + (n - 1) + ", but found " + row.quoted());
        }
        rows.edges.add(i, j, rows.weight(row.get(2)));
      }
      rows.checkCount(problem.whole(4) + problem.whole(5), rows.edges.size(), "entries");
      return rows.toListing(GraphFormat.EDGES, VertexNames.range(0, n));
    }
  }
}
