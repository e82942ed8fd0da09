package maxccut.io.internal.formats;

import java.util.Locale;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.Multiplicity;
import maxccut.io.internal.edges.NumberedRows;
import maxccut.io.internal.formats.Syntax.MarkPlace;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/** Reads square MatrixMarket matrices, as coordinates or as an array. */
public final class MatrixMarketReader {
  public static final Syntax MTX =
      new Syntax(
          MarkPlace.OWN_LINE,
          file -> file.hasLine(MatrixMarketReader.BANNER),
          MatrixMarketReader::read);

  public static final Pattern BANNER = Pattern.compile("(?i)\\s*%+\\s*MatrixMarket\\s");

  private final NumberedRows rows;

  private String banner = "";

  private MatrixMarketReader(NumberedRows rows) {
    this.rows = rows;
  }

  private static Listing read(Source source) {
    try (NumberedRows rows = new NumberedRows(source)) {
      return new MatrixMarketReader(rows).read();
    }
  }

  private Listing read() {
    rows.onComment(this::readBanner);
    TextRow size = rows.next();
    while (size != null && banner.isEmpty() && !size.isAllWhole()) {
      size = rows.next();
    }
    boolean array = banner.contains("array");
    if (size == null || !size.isAllWhole() || size.width() != (array ? 2 : 3)) {
      throw rows.error("expected the matrix's size, 'rows columns" + (array ? "'" : " entries'"));
    }
    if (size.whole(0) != size.whole(1)
        && (array || !rows.source.options().has(ReadFlag.BIPARTITE, "yes"))) {
      throw rows.error(
              "the matrix is not square, so its rows and columns are not the same vertices")
          .or(ReadFlag.BIPARTITE, "yes");
    }
    int n = rows.announce(Math.max(size.whole(0), size.whole(1)), 0);
    boolean triangle = banner.contains("symmetric");
    long entries = !array ? size.whole(2) : triangle ? n * (n + 1L) / 2 : (long) n * n;
    rows.announce(n, entries);
    rows.checkCount(entries, array ? readArray(n, triangle) : readCoordinates(), "entries");
    return rows.toListing(GraphFormat.MTX)
        .declaring(triangle ? Multiplicity.HALF_MATRIX : Multiplicity.OPEN);
  }

  private void readBanner(String comment, long line) {
    if (banner.isEmpty() && BANNER.matcher(comment).lookingAt()) {
      banner = comment.toLowerCase(Locale.ROOT);
      if (banner.matches(".*(complex|skew|hermitian).*")) {
        throw rows.error("a complex or skew-symmetric matrix gives no edge weights");
      }
    }
  }

  private long readCoordinates() {
    boolean valued = banner.matches(".*(real|integer|double).*");
    for (TextRow row = rows.next(); row != null; row = rows.next()) {
      valued |= rows.edges.size() == 0 && row.width() > 2 && !banner.contains("pattern");
      if (!valued && row.width() > 2) {
        throw rows.error("an entry of a pattern has no value, but this is " + row.quoted());
      }
      rows.addEdge(row, 0, valued);
    }
    return rows.edges.size();
  }

  /** An array runs down one column after the other; a symmetric one starts each on the diagonal. */
  private long readArray(int n, boolean triangle) {
    long found = 0;
    int i = 0;
    int j = 0;
    for (TextRow row = rows.next(); row != null; row = rows.next()) {
      for (String field : row.fields()) {
        var weight = rows.weight(field);
        if (weight.signum() != 0) {
          rows.edges.add(i, j, weight);
        }
        found++;
        if (++i >= n) {
          j++;
          i = triangle ? j : 0;
        }
      }
    }
    return found;
  }
}
