package maxccut.io;

/** The largest inputs that the readers take. */
public final class Limits {
  /** The most vertices in a graph. */
  public static final int MAX_VERTICES = 50_000_000;

  /** The most edges that a file may list. */
  public static final int MAX_EDGES = 500_000_000;

  /** The most colors. */
  public static final int MAX_COLORS = 10_000;

  /** The most characters in a line. */
  public static final int MAX_LINE_LENGTH = 50_000_000;

  /** The most bytes in a file, after unpacking. */
  public static final long MAX_BYTES = 16_000_000_000L;

  /** The most characters in a GraphML, GML or DOT file, which is parsed as a whole. */
  public static final int MAX_DOCUMENT_LENGTH = 500_000_000;

  private Limits() {}

  /**
   * Returns the given number of colors.
   *
   * @throws IllegalArgumentException if it is not in 2..{@link #MAX_COLORS}
   */
  public static int checkColors(int colorCount) {
    if (colorCount < 2 || colorCount > MAX_COLORS) {
      throw new IllegalArgumentException(
          "the number of colors must be from 2 to " + MAX_COLORS + ", not " + colorCount);
    }
    return colorCount;
  }

  static int checkVertices(int vertexCount) {
    if (vertexCount < 0 || vertexCount > MAX_VERTICES) {
      throw new IllegalArgumentException(
          "the number of vertices must be from 0 to " + MAX_VERTICES + ", not " + vertexCount);
    }
    return vertexCount;
  }

  static void checkEnds(int u, int v, int vertexCount) {
    if (Math.min(u, v) < 0 || Math.max(u, v) >= vertexCount) {
      throw new IllegalArgumentException(
          "edge " + u + "-" + v + " has an end outside 0.." + (vertexCount - 1));
    }
  }
}
