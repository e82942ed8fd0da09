package maxccut.internal.presolve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the inner vertices of a small part by edges among its boundary. That is exact if the
 * part's worth is a constant plus a cut of such edges, which always holds for a boundary of at most
 * two vertices, and of three for c = 2.
 */
final class Removal extends PresolveStep.Subtraction {
  private final SmallPart inside;

  /** The new weights, for the boundary's pairs (1, 0), (2, 0), (2, 1) and so on. */
  private final long[] replacement;

  private final long constant;

  private Removal(SmallPart inside, long[] replacement, long constant) {
    this.inside = inside;
    this.replacement = replacement;
    this.constant = constant;
  }

  /**
   * Returns the step, or null if no edges stand for the part whose weights are multiples of the
   * grain and, in absolute terms, add up to no more than the part's.
   */
  static @Nullable Removal of(SmallPart part, int c, long grain) {
    int size = part.boundarySize;
    int[] colors = new int[part.vertices.length];
    long together = part.worthWithApart(-1, -1, colors);
    long[] alone = new long[size];
    long[] replacement = new long[size * (size - 1) / 2];
    long room = 0;
    for (int i = size; i < colors.length; i++) {
      for (int j = 0; j < i; j++) {
        room += Math.abs(part.weight(i, j));
      }
    }
    // Any weights obey 2w(u, v) = cut({u}) + cut({v}) − cut({u, v}).
    for (int i = 0, pair = 0; i < size && size > 1; i++) {
      alone[i] = part.worthWithApart(i, i, colors) - together;
      for (int j = 0; j < i; j++) {
        long twice = alone[i] + alone[j] - (part.worthWithApart(i, j, colors) - together);
        replacement[pair++] = twice / 2;
        room -= Math.abs(twice / 2);
        if (twice % 2 != 0 || twice / 2 % grain != 0 || room < 0) {
          return null;
        }
      }
    }
    Removal removal = new Removal(part, replacement, together);
    return size <= (c == 2 ? 3 : 2) || removal.fits(0, colors, 0, together, c) ? removal : null;
  }

  /** Tells whether the worth is as expected for all colors of the boundary from its i-th vertex. */
  private boolean fits(int i, int[] colors, int used, long expected, int c) {
    if (i == inside.boundarySize) {
      return inside.worth(colors, used) == expected;
    }
    for (int color = 0; color <= used && color < c; color++) {
      colors[i] = color;
      long cut = 0;
      for (int j = 0; j < i; j++) {
        cut += colors[j] == color ? 0 : replacement[i * (i - 1) / 2 + j];
      }
      if (!fits(i + 1, colors, Math.max(used, color + 1), expected + cut, c)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Part part() {
    int[] vertices = inside.vertices;
    int[] ends = new int[vertices.length * (vertices.length - 1)];
    long[] weights = new long[ends.length / 2];
    int count = 0;
    for (int i = 0, pair = 0; i < vertices.length; i++) {
      for (int j = 0; j < i; j++, pair++) {
        long weight = i < inside.boundarySize ? -replacement[pair] : inside.weight(i, j);
        if (weight != 0) {
          ends[2 * count] = vertices[j];
          ends[2 * count + 1] = vertices[i];
          weights[count++] = weight;
        }
      }
    }
    return new Part(Arrays.copyOf(ends, 2 * count), Arrays.copyOf(weights, count), constant);
  }

  @Override
  void lift(int[] colors, long[] zeroByColor) {
    inside.colorInside(colors);
  }
}
