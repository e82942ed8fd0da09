package maxccut.heuristic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Limits on the sizes of the classes, together with the colors that some vertices may have.
 * Immutable.
 */
public final class SizeLimits {
  private final int colorCount;
  private final int counted;
  private final int least;
  private final int most;
  private final @Nullable BitSet[] lists;

  /**
   * Lets each class have from {@code least} to {@code most} vertices.
   *
   * @param counted only the vertices below this count. Each other one needs a list of one color.
   */
  public SizeLimits(
      int colorCount, int counted, int least, int most, Map<Integer, BitSet> allowed) {
    this.colorCount = colorCount;
    this.counted = counted;
    this.least = least;
    this.most = most;
    this.lists = new BitSet[allowed.keySet().stream().mapToInt(v -> v + 1).max().orElse(0)];
    allowed.forEach((v, list) -> lists[v] = (BitSet) list.clone());
  }

  /** Returns c. */
  public int colorCount() {
    return colorCount;
  }

  /** Returns the number of vertices that count. */
  public int counted() {
    return counted;
  }

  /** Returns the least size of a class. */
  public int least() {
    return least;
  }

  /** Returns the largest size of a class. */
  public int most() {
    return most;
  }

  /** Returns whether any vertex has a list. */
  public boolean hasLists() {
    return lists.length > 0;
  }

  /** Returns whether a vertex may have a color. */
  public boolean allows(int vertex, int color) {
    return nextAllowed(vertex, color) == color;
  }

  /** Returns the first color from this one on that a vertex may have, or -1. */
  public int nextAllowed(int vertex, int color) {
    BitSet list = vertex < lists.length ? lists[vertex] : null;
    return list != null ? list.nextSetBit(color) : color < colorCount ? color : -1;
  }

  /** Returns the number of counted vertices of each color. */
  public int[] sizesOf(int[] colors) {
    int[] sizes = new int[colorCount];
    for (int v = 0; v < counted; v++) {
      sizes[colors[v]]++;
    }
    return sizes;
  }

  /** Returns whether the classes have sizes within the limits, whatever the lists say. */
  public boolean fit(int[] colors) {
    return Arrays.stream(sizesOf(colors)).allMatch(size -> least <= size && size <= most);
  }

  /**
   * Returns colors near these that obey the limits and the lists, with no regard to any weight.
   *
   * @throws IllegalArgumentException if there are none
   */
  public int[] mend(int[] start) {
    int[] colors = new int[start.length];
    Arrays.setAll(colors, v -> allows(v, start[v]) ? start[v] : nextAllowed(v, 0));
    int[] sizes = sizesOf(colors);
    BitSet crowded = level(colors, sizes, most);
    if (Arrays.stream(sizes).anyMatch(size -> size > most)) {
      throw impossible("%s vertices must share %s, with room for %s", crowded, sizes, most);
    }
    BitSet starved = level(colors, sizes, least);
    starved.flip(0, colorCount);
    if (Arrays.stream(sizes).anyMatch(size -> size < least)) {
      throw impossible("only %s vertices can have %s, where %s are needed", starved, sizes, least);
    }
    return colors;
  }

  private static IllegalArgumentException impossible(
      String form, BitSet colors, int[] sizes, int limit) {
    int count = colors.cardinality();
    return new IllegalArgumentException(
        "no coloring has these sizes: "
            + form.formatted(
                colors.stream().map(color -> sizes[color]).sum(),
                count == 1 ? "one color" : count + " colors",
                (long) count * limit));
  }

  /**
   * Moves vertices from classes above a size to classes below it, as in a bipartite matching.
   * Returns the colors that the vertices of those still above could make room in.
   */
  private BitSet level(int[] colors, int[] sizes, int size) {
    int open = 0;
    for (int v = 0; v < counted; v++) {
      while (open < colorCount && sizes[open] >= size) {
        open++;
      }
      for (int color = nextAllowed(v, open);
          color >= 0 && sizes[colors[v]] > size;
          color = nextAllowed(v, color + 1)) {
        if (sizes[color] < size) {
          sizes[colors[v]]--;
          sizes[color]++;
          colors[v] = color;
        }
      }
    }
    BitSet reached = new BitSet();
    while (augment(colors, sizes, size, reached)) {
      reached.clear();
    }
    return reached;
  }

  /** Moves the vertices on one path of colors, if one leads from above the size to below it. */
  private boolean augment(int[] colors, int[] sizes, int size, BitSet reached) {
    IntStream.range(0, colorCount).filter(color -> sizes[color] > size).forEach(reached::set);
    int[] entering = new int[colorCount];
    for (int known = 0; known < reached.cardinality() && reached.cardinality() < colorCount; ) {
      known = reached.cardinality();
      for (int v = 0; v < counted; v++) {
        for (int color = reached.get(colors[v]) ? nextAllowed(v, 0) : -1;
            color >= 0;
            color = nextAllowed(v, reached.nextClearBit(color + 1))) {
          entering[color] = reached.get(color) ? entering[color] : v;
          reached.set(color);
          if (sizes[color] < size) {
            shift(colors, sizes, size, entering, color);
            return true;
          }
        }
      }
    }
    return false;
  }

  private static void shift(int[] colors, int[] sizes, int size, int[] entering, int last) {
    sizes[last]++;
    int color = last;
    while (sizes[color] <= size) {
      int left = colors[entering[color]];
      colors[entering[color]] = color;
      color = left;
    }
    sizes[color]--;
  }
}
