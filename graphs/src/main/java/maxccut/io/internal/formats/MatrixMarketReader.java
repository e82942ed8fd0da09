package maxccut.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import maxccut.io.GraphFormat;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.Multiplicity;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.formats.Syntax.MarkPlace;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;

/** Reads square MatrixMarket matrices, as coordinates or as an array. */
public final class MatrixMarketReader {
  public static final Syntax MTX =
      new Syntax(
          MarkPlace.OWN_LINE,
          file -> file.hasLine(MatrixMarketReader.BANNER),
          MatrixMarketReader::read);

  public static final Pattern BANNER = Pattern.compile("(?i)\\s*%+\\s*MatrixMarket\\s");

  private final Source source;
  private final TextRows rows;
  private final WeightParser weights;
  private final EdgeList edges = new EdgeList();
  private String banner = "";

  private MatrixMarketReader(Source source, TextRows rows) {
    this.source = source;
    this.rows = rows;
    this.weights = new WeightParser(source);
  }

  private static Listing read(Source source) throws IOException {
    try (TextRows rows = new TextRows(source, Fields.BLANKS)) {
      return new MatrixMarketReader(source, rows).read();
    }
  }

  private Listing read() throws IOException {
    rows.onComment(this::readBanner);
    TextRow size = rows.next();
    while (size != null && banner.isEmpty() && !size.isAllWhole()) {
      size = rows.next();
    }
    boolean array = banner.contains("array");
    if (size == null || !size.isAllWhole() || size.width() != (array ? 2 : 3)) {
      throw rows.error("expected the matrix's size, 'rows columns" + (array ? "'" : " entries'"));
    }
    long order = Numbers.whole(size.get(0));
    boolean square = order == Numbers.whole(size.get(1));
    if (!square && (array || !source.options().has(ReadFlag.BIPARTITE, "yes"))) {
      throw rows.error(
              "the matrix is not square, so its rows and columns are not the same vertices")
          .or(ReadFlag.BIPARTITE, "yes");
    }
    order = Math.max(order, Numbers.whole(size.get(1)));
    Listing.checkCounts(source, size.line(), order, 0);
    int n = (int) order;
    boolean triangle = banner.contains("symmetric");
    long cells = triangle ? order * (order + 1) / 2 : order * order;
    long entries = array ? cells : Numbers.whole(size.get(2));
    Listing.checkCounts(source, size.line(), order, entries);
    long found = array ? readArray(n, triangle) : readCoordinates(n);
    if (found != entries) {
      throw rows.error(Listing.wrongCount(entries, found, "entries"));
    }
    weights.finish();
    return new Listing(
        GraphFormat.MTX,
        VertexNames.range(1, n),
        edges,
        triangle ? Multiplicity.HALF_MATRIX : Multiplicity.OPEN,
        List.of());
  }

  private void readBanner(String comment, long line) {
    if (banner.isEmpty() && BANNER.matcher(comment).lookingAt()) {
      banner = comment.toLowerCase(Locale.ROOT);
      if (banner.matches(".*(complex|skew|hermitian).*")) {
        throw source.error(line, "a complex or skew-symmetric matrix gives no edge weights");
      }
    }
  }

  private long readCoordinates(int n) throws IOException {
    boolean valued = banner.matches(".*(real|integer|double).*");

    for (TextRow row = rows.next(); row != null; row = rows.next()) {
      int tail = Listing.vertexFromOne(row.get(0), n, rows);
      int head = Listing.vertexFromOne(row.get(1), n, rows);
      valued |= edges.size() == 0 && row.width() > 2 && !banner.contains("pattern");
      if (valued) {
        Listing.checkWidth(source, row, 3);
        edges.add(tail, head, weights.parse(row.get(2), row.line()));
      } else if (row.width() > 2) {
        throw rows.error("an entry of a pattern has no value, but this is " + row.quoted());
      } else {
        edges.add(tail, head);
      }
    }

    return edges.size();
  }

  /** An array runs down one column after the other; a symmetric one starts each on the diagonal. */
  private long readArray(int n, boolean triangle) throws IOException {
    long found = 0;
    int i = 0;
    int j = 0;
    for (TextRow row = rows.next(); row != null; row = rows.next()) {
      for (String field : row.fields()) {
        var weight = weights.parse(field, row.line());
        if (weight.signum() != 0) {
          edges.add(i, j, weight);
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
