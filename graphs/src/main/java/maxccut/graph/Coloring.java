package maxccut.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable assignment of the colors {@code 0..c-1} to vertices. Colors may go unused. */
public final class Coloring {
  private final int colorCount;
  private final int[] colors;

  private Coloring(int colorCount, int[] colors) {
    this.colorCount = colorCount;
    this.colors = colors;
  }

  /**
   * Returns the coloring that gives vertex {@code v} the color {@code colors[v]}.
   *
   * @throws IllegalArgumentException if {@code colorCount < 2} or a color is out of range
   */
  public static Coloring of(int colorCount, int... colors) {
    if (colorCount < 2) {
      throw new IllegalArgumentException("at least 2 colors are needed, not " + colorCount);
    }
    int[] copy = colors.clone();
    for (int v = 0; v < copy.length; v++) {
      if (copy[v] < 0 || copy[v] >= colorCount) {
        throw new IllegalArgumentException(
            "vertex " + v + " has color " + copy[v] + ", outside 0.." + (colorCount - 1));
      }
    }
    return new Coloring(colorCount, copy);
  }

  /** Returns c, the number of colors allowed. */
  public int colorCount() {
    return colorCount;
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return colors.length;
  }

  /** Returns the color of a vertex. */
  public int colorOf(int vertex) {
    return colors[vertex];
  }

  /** Returns a copy of the colors, by vertex. */
  public int[] toArray() {
    return colors.clone();
  }

  /** Returns the number of vertices of each color. */
  public int[] classSizes() {
    int[] sizes = new int[colorCount];
    for (int color : colors) {
      sizes[color]++;
    }
    return sizes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Coloring that
        && colorCount == that.colorCount
        && Arrays.equals(colors, that.colors);
  }

  @Override
  public int hashCode() {
    return 31 * colorCount + Arrays.hashCode(colors);
  }

  /** Returns c, and for a small coloring the colors too. */
  @Override
  public String toString() {
    return "c = "
        + colorCount
        + ", "
        + (colors.length <= 200 ? Arrays.toString(colors) : colors.length + " vertices");
  }
}
