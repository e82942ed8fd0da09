package maxccut.io.internal.edges;

import static maxccut.io.internal.text.Wording.quote;

import java.math.BigDecimal;
import maxccut.io.GraphFormat;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;

/** The rows of a format that states its number of vertices, and has them from 1. */
public final class NumberedRows extends TextRows {
  public final EdgeList edges = new EdgeList();
  public final Source source;
  private final WeightParser weights;
  private int vertexCount;

  public NumberedRows(Source source) {
    super(source, Fields.BLANKS);
    this.source = source;
    this.weights = new WeightParser(source);
  }

  /** Takes the counts of the header that was read last, and returns that of the vertices. */
  public int announce(long vertices, long entries) {
    Listing.checkCounts(source, line(), vertices, entries);
    vertexCount = (int) vertices;
    return vertexCount;
  }

  public int vertex(String field) {
    long number = Numbers.whole(field);
    if (number < 1 || number > vertexCount) {
      throw error(
          field.isEmpty()
              ? "a vertex is missing"
              : "the vertex " + quote(field) + " is outside 1.." + vertexCount);
    }
    return (int) number - 1;
  }

  public BigDecimal weight(String field) {
    return weights.parse(field, line());
  }

  /** Adds the edge that begins in a column. Nothing may follow its weight. */
  public void addEdge(TextRow row, int column, boolean weighted) {
    edges.addIfWeighed(
        vertex(row.get(column)),
        vertex(row.get(column + 1)),
        weighted ? weight(row.get(column + 2)) : null);
    Listing.checkWidth(source, row, column + 3);
  }

  public void checkCount(long announced, long found, String items) {
    if (announced != found) {
      throw error(Listing.wrongCount(announced, found, items));
    }
  }

  public Listing toListing(GraphFormat format) {
    return toListing(format, VertexNames.range(1, vertexCount));
  }

  public Listing toListing(GraphFormat format, VertexNames names) {
    weights.finish();
    return new Listing(format, names, edges);
  }
}
