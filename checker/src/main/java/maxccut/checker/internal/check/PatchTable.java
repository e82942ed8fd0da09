package maxccut.checker.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import maxccut.checker.internal.proof.Refusal;

/**
 * A value for each coloring of some vertices, its <em>scope</em>. Immutable once it is returned.
 *
 * <p>Adding a number to all colors, modulo c, changes no cut. So a table holds only the colorings
 * in which one vertex, its <em>anchor</em>, has color 0. The colors of the <em>outer</em> vertices
 * choose a page, and those of the <em>inner</em> ones an entry in it, as the digits of a number in
 * base c, lowest first. Tables with the same anchor and inner vertices are combined a page at a
 * time, in loops that the JVM turns into vector code.
 *
 * <p>Entries are {@link PackedResidues}. Only the first, where all have color 0, is known in full.
 */
public final class PatchTable {
  private static final int PAGES_PER_LOOK_AT_THE_CLOCK = 64;

  private final int c;
  private final PackedResidues packing;
  private final int anchor;
  private final int[] inner;
  private final int[] outer;
  private final long[][] pages;
  private long first;

  private PatchTable(int c, PackedResidues packing, int anchor, int[] inner, int[] outer) {
    this.c = c;
    this.packing = packing;
    this.anchor = anchor;
    this.inner = inner;
    this.outer = outer;
    this.pages = new long[colorings(outer.length)][];
  }

  /** Returns the table of one edge: its weight where the colors of its ends differ. */
  static PatchTable ofEdge(int c, PackedResidues packing, int u, int v, long weight) {
    PatchTable table = new PatchTable(c, packing, u, new int[0], new int[] {v});
    long[] cut = new long[1];
    packing.put(cut, 0, weight);
    Arrays.fill(table.pages, cut);
    table.pages[0] = new long[1];
    return table;
  }

  /**
   * Returns the best sum of some tables over the colors of one vertex. The sums for two of its
   * colors must be close enough for the packing to compare them.
   *
   * @param tables all have the same anchor and inner vertices, of which the vertex is none
   * @param outer their outer vertices, without it
   * @param colors scratch space, by vertex
   */
  static PatchTable bestSum(
      List<PatchTable> tables, int vertex, int[] outer, int[] colors, BooleanSupplier timeIsUp)
      throws Refusal {
    PatchTable any = tables.get(0);
    PackedResidues packing = any.packing;
    PatchTable best = new PatchTable(any.c, packing, any.anchor, any.inner, outer);
    int words = any.pages[0].length;
    long[] scratch = new long[words];
    for (int page = 0; page < best.pages.length; page++) {
      best.turnTo(page, colors, timeIsUp);
      long[] result = new long[words];
      colors[vertex] = 0;
      long[] soFar = sum(tables, colors, result);
      for (int color = 1; color < best.c; color++) {
        colors[vertex] = color;
        packing.max(soFar, sum(tables, colors, scratch), result);
        soFar = result;
      }
      best.pages[page] = result;
    }
    for (PatchTable table : tables) {
      best.first += table.first;
    }
    // So far it is the sum for color 0, and the best sum is close to that.
    best.first += packing.nearestToZero(packing.get(best.pages[0], 0) - best.first);
    return best;
  }

  /** Returns the sum of the tables' pages: in the room given, or the only page itself. */
  private static long[] sum(List<PatchTable> tables, int[] colors, long[] room) {
    long[] sum = tables.get(0).page(colors);
    for (int i = 1; i < tables.size(); i++) {
      PatchTable table = tables.get(i);
      table.packing.add(sum, table.page(colors), room);
      sum = room;
    }
    return sum;
  }

  /**
   * Returns the same values in another layout.
   *
   * @param layout the new anchor and then the new inner vertices, in rising order. They need not be
   *     of this scope.
   */
  PatchTable inLayout(int[] layout, int[] colors, BooleanSupplier timeIsUp) throws Refusal {
    int[] wanted = Arrays.copyOfRange(layout, 1, layout.length);
    if (anchor == layout[0] && Arrays.equals(inner, wanted)) {
      return this;
    }
    // With the former inner vertices first, pages in a row read from the same lines of the cache.
    int[] scope = Arrays.copyOf(inner, inner.length + outer.length + 1);
    System.arraycopy(outer, 0, scope, inner.length, outer.length);
    scope[scope.length - 1] = anchor;
    PatchTable copy =
        new PatchTable(c, packing, layout[0], wanted, BucketElimination.without(scope, layout));
    copy.first = first;

    // Where a value stands here depends on the color of this anchor, so each color has a pass.
    int place = Arrays.binarySearch(wanted, anchor);
    int[][] pageMoves = new int[c][];
    int[][] entryMoves = new int[c][];
    int[][] entries = new int[c][];
    for (int color = 0; color < c; color++) {
      pageMoves[color] = moves(outer, wanted, color);
      entryMoves[color] = moves(inner, wanted, color);
      entries[color] = entriesWith(wanted.length, place, color);
    }
    for (int vertex : wanted) {
      colors[vertex] = 0;
    }
    for (int page = 0; page < copy.pages.length; page++) {
      copy.turnTo(page, colors, timeIsUp);
      long[] words = packing.zeros(pageMoves[0].length);
      for (int color = 0; color < c; color++) {
        if (place >= 0 || colors[anchor] == color) {
          colors[anchor] = color;
          gather(entries[color], colors, pageMoves[color], entryMoves[color], words);
        }
      }
      copy.pages[page] = words;
    }
    return copy;
  }

  private void gather(int[] entries, int[] colors, int[] pageMoves, int[] entryMoves, long[] into) {
    int page = index(outer, colors);
    int entry = index(inner, colors);
    for (int i : entries) {
      packing.put(into, i, packing.get(pages[page + pageMoves[i]], entry + entryMoves[i]));
    }
  }

  /**
   * For each coloring of some vertices, returns how far an index is from where they have color 0.
   */
  private int[] moves(int[] digits, int[] vertices, int anchorColor) {
    int[] moves = new int[colorings(vertices.length)];
    int known = 1;
    for (int vertex : vertices) {
      int stride = 0;
      for (int digit = 0; digit < digits.length; digit++) {
        stride += digits[digit] == vertex ? colorings(digit) : 0;
      }
      for (int color = 1; color < c; color++) {
        int move = stride * (minus(color, anchorColor) - minus(0, anchorColor));
        for (int i = 0; i < known; i++) {
          moves[color * known + i] = moves[i] + move;
        }
      }
      known *= c;
    }
    return moves;
  }

  /**
   * Returns the numbers of so many digits with a color at one place, or all if that is negative.
   */
  private int[] entriesWith(int digits, int place, int color) {
    int run = colorings(place < 0 ? digits : place);
    int[] entries = new int[colorings(place < 0 ? digits : digits - 1)];
    for (int i = 0, next = place < 0 ? 0 : color * run; i < entries.length; next += c * run) {
      for (int step = 0; step < run; step++) {
        entries[i++] = next + step;
      }
    }
    return entries;
  }

  /** Returns the value of one coloring less that of another, which must be close to it. */
  public long difference(int[] colors, int[] otherColors) {
    return packing.nearestToZero(residue(colors) - residue(otherColors));
  }

  /** Returns the value where all have color 0. */
  long first() {
    return first;
  }

  private long residue(int[] colors) {
    return packing.get(page(colors), index(inner, colors));
  }

  private long[] page(int[] colors) {
    return pages[index(outer, colors)];
  }

  private int index(int[] digits, int[] colors) {
    int index = 0;
    for (int digit = digits.length - 1; digit >= 0; digit--) {
      index = index * c + minus(colors[digits[digit]], colors[anchor]);
    }
    return index;
  }

  private int minus(int color, int other) {
    return color >= other ? color - other : color - other + c;
  }

  /** Gives the anchor and the outer vertices the colors that choose a page. */
  private void turnTo(int page, int[] colors, BooleanSupplier timeIsUp) throws Refusal {
    if ((page + 1) % PAGES_PER_LOOK_AT_THE_CLOCK == 0) {
      Refusal.ifTimeIsUp(timeIsUp);
    }
    colors[anchor] = 0;
    int rest = page;
    for (int vertex : outer) {
      colors[vertex] = rest % c;
      rest /= c;
    }
  }

  private int colorings(int vertices) {
    int count = 1;
    for (int i = 0; i < vertices; i++) {
      count = Math.multiplyExact(count, c);
    }
    return count;
  }
}
