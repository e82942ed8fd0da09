package maxccut.io.internal.formats;

import java.io.IOException;
import java.util.stream.LongStream;
import maxccut.io.GraphFormat;
import maxccut.io.InputException;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.RepeatedEdges;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;

/** Reads METIS graphs: {@code n m [fmt [ncon]]}, then each vertex's neighbors on a line. */
public final class MetisReader {
  private final Source source;
  private final TextRows rows;
  private final WeightParser weights;
  private final EdgeList edges = new EdgeList();
  private final int vertexCount;
  private final long edgeCount;
  private final boolean weighted;
  private final int leadingFields;

  private MetisReader(Source source, TextRows rows) throws IOException {
    this.source = source;
    this.rows = rows;
    this.weights = new WeightParser(source);
    TextRow header = rows.next();
    while (header != null && !Numbers.isWhole(header.get(0))) {
      header = rows.next();
    }
    if (header == null || header.width() > 4 || !header.get(2).matches("[01]{0,3}")) {
      throw rows.error("expected the METIS header 'n m [fmt [ncon]]'");
    }
    edgeCount = Numbers.whole(header.get(1));
    Listing.checkCounts(source, header.line(), Numbers.whole(header.get(0)), edgeCount);
    vertexCount = (int) Numbers.whole(header.get(0));
    int fmt = Math.max(0, Numbers.small(header.get(2)));
    int vertexWeights = fmt / 10 % 10 * Math.max(1, Numbers.small(header.get(3)));
    weighted = fmt % 10 == 1;
    leadingFields = fmt / 100 + vertexWeights;
  }

  /** A blank line is a vertex with no neighbors, unless the file only makes sense without them. */
  public static Listing read(Source source) throws IOException {
    try (TextRows rows = new TextRows(source, Fields.BLANKS)) {
      return new MetisReader(source, rows).read(true, false);
    } catch (InputException problem) {
      try (TextRows rows = new TextRows(source, Fields.BLANKS)) {
        return new MetisReader(source, rows).read(false, false);
      } catch (InputException again) {
        throw problem;
      }
    }
  }

  /** Returns whether a file is METIS but for rows that are missing at its end. */
  public static boolean endsEarly(Source source) throws IOException {
    try (TextRows rows = new TextRows(source, Fields.BLANKS)) {
      return new MetisReader(source, rows).read(true, true).edges().size() > 0;
    } catch (InputException e) {
      return false;
    }
  }

  private Listing read(boolean blanksAreVertices, boolean mayEndEarly) throws IOException {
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
    if (edges.size() != 2 * edgeCount) {
      throw rows.error(
          Listing.wrongCount(2 * edgeCount, edges.size(), "neighbors (2 for each edge)"));
    }
    weights.finish();
    RepeatedEdges repeated = new RepeatedEdges(edges, edges.ends().max().orElse(0) + 1);
    int lonely = repeated.unmirrored();
    if (lonely >= 0) {
      throw source.error(
          lines.build().toArray()[edges.tail(lonely)],
          "the vertices %s and %s must list each other once, with one weight"
              .formatted(edges.tail(lonely) + 1, edges.head(lonely) + 1));
    }
    repeated.remove();

    if (leadingFields > 0) {
      Listing.checkVertexData(source, 0);
      edges.note("vertex weights ignored");
    }
    return new Listing(GraphFormat.METIS, VertexNames.range(1, vertexCount), edges);
  }

  private void addNeighbors(int vertex, TextRow row) {
    if (row.width() < leadingFields) {
      throw rows.error("the vertex's weight is missing");
    }
    for (int field = leadingFields; field < row.width(); field += weighted ? 2 : 1) {
      int neighbor = Listing.vertexFromOne(row.get(field), vertexCount, rows);
      if (neighbor == vertex) {
        throw rows.error("the vertex " + (vertex + 1) + " lists itself, which METIS forbids");
      }
      if (weighted) {
        edges.add(vertex, neighbor, weights.parse(row.get(field + 1), row.line()));
      } else {
        edges.add(vertex, neighbor);
      }
    }
  }
}
