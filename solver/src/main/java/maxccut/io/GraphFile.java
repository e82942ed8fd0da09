package maxccut.io;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import maxccut.graph.WeightedGraph;
import org.jspecify.annotations.Nullable;

/** A graph, with what it takes to speak of it in its file's terms: vertex names and units. */
public final class GraphFile {
  private final WeightedGraph graph;
  private final VertexNames names;
  private final int decimals;
  private final BigDecimal roundingError;
  private final String summary;
  private final @Nullable Charset encoding;

  GraphFile(ScaledGraph scaled, VertexNames names, String summary, @Nullable Charset encoding) {
    this.graph = scaled.graph();
    this.decimals = scaled.decimals();
    this.roundingError = scaled.roundingError();
    this.names = names;
    this.summary = summary;
    this.encoding = encoding;
  }

  /** Wraps a graph that came from no file. Its vertices are named 1 to n. */
  public static GraphFile of(WeightedGraph graph) {
    return new GraphFile(
        new ScaledGraph(graph, 0, BigDecimal.ZERO),
        VertexNames.range(1, graph.vertexCount()),
        describe(graph, 0),
        null);
  }

  /** Returns the graph. Its weights are the file's times 10 to the power {@link #decimals()}. */
  public WeightedGraph graph() {
    return graph;
  }

  /** Returns the file's name for a vertex of {@link #graph()}. */
  public String vertexName(int vertex) {
    return names.nameOf(vertex);
  }

  /** Returns by how many places the decimal point of the weights was moved to make them whole. */
  public int decimals() {
    return decimals;
  }

  /** Returns a weight, value, gain or bound of {@link #graph()} in the file's units, exactly. */
  public BigDecimal toUserUnits(long value) {
    return inUnits(value, decimals);
  }

  /** Returns {@link #toUserUnits} as text, with no exponent. */
  public String format(long value) {
    return toUserUnits(value).toPlainString();
  }

  /** Returns the most by which rounding the weights changed any value; 0 if they are exact. */
  public BigDecimal roundingError() {
    return roundingError;
  }

  /** Returns one line on what was read, and on whatever was merged, dropped or rounded. */
  public String summary() {
    return summary;
  }

  /** Returns the encoding that the user named, which their colorings may have too. */
  @Nullable Charset encoding() {
    return encoding;
  }

  VertexNames names() {
    return names;
  }

  static BigDecimal inUnits(long value, int decimals) {
    BigDecimal number = BigDecimal.valueOf(value, decimals).stripTrailingZeros();
    return number.scale() < 0 ? number.setScale(0) : number;
  }

  /** Returns the graph's size and its range of weights. */
  static String describe(WeightedGraph graph, int decimals) {
    int n = graph.vertexCount();
    int m = graph.edgeCount();
    String size = n + (n == 1 ? " vertex, " : " vertices, ") + m + (m == 1 ? " edge" : " edges");
    if (m == 0) {
      return size;
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int arc = 0; arc < 2 * m; arc++) {
      least = Math.min(least, graph.weight(arc));
      most = Math.max(most, graph.weight(arc));
    }
    String from = inUnits(least, decimals).toPlainString();
    return least == most
        ? size + ", all weights " + from
        : size + ", weights " + from + " to " + inUnits(most, decimals).toPlainString();
  }
}
