package maxccut.io.internal.text;

import maxccut.io.GraphFormat;

/** Pieces of the readers' messages. */
public final class Wording {
  private static final int LONGEST_EXCERPT = 40;

  private Wording() {}

  /** Returns a piece of a file in quotes, on one line and short enough for a message. */
  public static String quote(String text) {
    String excerpt =
        text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
    return "'" + excerpt.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ") + "'";
  }

  /** Returns what people call a format. */
  public static String title(GraphFormat format) {
    return switch (format) {
      case AUTO -> "any format";
      case RUDY -> "rudy";
      case EDGES -> "edge list";
      case MTX -> "MatrixMarket";
      case GRAPHML -> "GraphML";
      case MATRIX -> "matrix";
      case ADJLIST -> "adjacency list";
      case PAJEK -> "Pajek";
      case TRANSPOSED -> "an edge in each column";
      case GRAPH6 -> "graph6 or sparse6";
      case JSON -> "JSON or Python data";
      default -> format.name();
    };
  }
}
