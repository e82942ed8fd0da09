package maxccut.io.internal.formats;

import java.util.stream.LongStream;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.NumberedRows;
import maxccut.io.internal.edges.RepeatedEdges;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/** Reads METIS graphs: {@code n m [fmt [ncon]]}, then each vertex's neighbors on a line. */
public final class MetisReader {

  private final NumberedRows rows;

  private final int vertexCount;
  private final long edgeCount;
  private final boolean weighted;
  private final int leadingFields;

  private MetisReader(NumberedRows rows) {
    this.rows = rows;
    TextRow header = rows.next();
    while (header != null && !Numbers.isWhole(header.get(0))) {
      header = rows.next();
    }
    if (header == null || header.width() > 4 || !header.get(2).matches("[01]{0,3}")) {
      throw rows.error("expected the METIS header 'n m [fmt [ncon]]'");
    }
    edgeCount = header.whole(1);
    vertexCount = rows.announce(header.whole(0), edgeCount);
    int fmt = Math.max(0, Numbers.small(header.get(2)));
    int vertexWeights = fmt / 10 % 10 * Math.max(1, Numbers.small(header.get(3)));
    weighted = fmt % 10 == 1;
    leadingFields = fmt / 100 + vertexWeights;
  }

  /** A blank line is a vertex with no neighbors, unless the file only makes sense without them. */
  public static Listing read(Source source) {
    try {
      return read(source, true, false);
    } catch (InputException problem) {
      try {
        return read(source, false, false);
      } catch (InputException again) {
        throw problem;
      }
    }
  }

  private static Listing read(Source source, boolean blanksAreVertices, boolean mayEndEarly) {
    try (NumberedRows rows = new NumberedRows(source)) {
      return new MetisReader(rows).read(blanksAreVertices, mayEndEarly);
    }
  }

  /** Returns whether a file is METIS but for rows that are missing at its end. */
  public static boolean endsEarly(Source source) {
    try {
      return read(source, true, true).edges().size() > 0;
    } catch (InputException e) {
      return false;
    }
  }

  private Listing read(boolean blanksAreVertices, boolean mayEndEarly) {
    EdgeList edges = rows.edges;
    LongStream.Builder lines = LongStream.builder();
    int vertex = 0;
    while (vertex < vertexCount) {
      TextRow row = blanksAreVertices ? rows.nextOrBlank() : rows.next();
      if (row == null) {
        break;
      }
      lines.add(row.line());
      addNeighbors(vertex++, row);
    }
    if (rows.next() != null) {
      throw rows.error("more lines than the " + vertexCount + " vertices of the METIS header");
    }
    // An empty last line that lacks its line break cannot be told from none.
    boolean harmless = (mayEndEarly || vertex == vertexCount - 1) && edges.size() == 2 * edgeCount;
    if (vertex < vertexCount && !harmless) {
      throw rows.error(
          Listing.wrongCount(vertexCount, vertex, "vertices")
              + " (a vertex without neighbors needs an empty line)");
    }
    rows.checkCount(2 * edgeCount, edges.size(), "neighbors (2 for each edge)");
    Listing listing = rows.toListing(GraphFormat.METIS);
    RepeatedEdges repeated = new RepeatedEdges(edges, edges.ends().max().orElse(0) + 1);
    int lonely = repeated.unmirrored();
    if (lonely >= 0) {
      throw rows.source.error(
          lines.build().toArray()[edges.tail(lonely)],
          "the vertices %s and %s must list each other once, with one weight"
              .formatted(edges.tail(lonely) + 1, edges.head(lonely) + 1));
    }
    repeated.remove();

    if (leadingFields > 0) {
      Listing.checkVertexData(rows.source, 0);
      edges.note("vertex weights ignored");
    }
    return listing;
  }

  private void addNeighbors(int vertex, TextRow row) {
    if (row.width() < leadingFields) {
      throw rows.error("the vertex's weight is missing");
    }
    for (int field = leadingFields; field < row.width(); field += weighted ? 2 : 1) {
      int neighbor = rows.vertex(row.get(field));
      if (neighbor == vertex) {
        throw rows.error("the vertex " + (vertex + 1) + " lists itself, which METIS forbids");
      }
      rows.edges.addIfWeighed(vertex, neighbor, weighted ? rows.weight(row.get(field + 1)) : null);
    }
  }
}
