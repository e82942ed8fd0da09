package maxccut.kflip.internal.paper;

import maxccut.internal.searching.WorkMeter;
import maxccut.kflip.internal.FlipSearch.Found;
import org.jspecify.annotations.Nullable;

/**
 * The paper's dynamic program over subsets, in O(3^k·c) time. {@code table[q][A]} is the least
 * conflict of the members in A when they use only the colors up to q. It is the best, over all B ⊆
 * A, of giving B the color q and the rest of A the lower colors.
 */
final class DynamicProgram implements SetRecoloring {
  /** Table entries of 8 bytes. More takes memory, and fewer leaves more sets to enumeration. */
  private static final long MAX_ENTRIES = 1 << 24;

  private final WorkMeter meter;
  private long[][] table = {};

  /** The weight of the edges within each subset. */
  private long[] inside = {};

  /** The conflict of each subset as the class of one color. */
  private long[] asClass = {};

  DynamicProgram(WorkMeter meter) {
    this.meter = meter;
  }

  static boolean fitsInMemory(int k, int colorCount) {
    return k < Integer.SIZE && (colorCount + 2L) << k <= MAX_ENTRIES;
  }

  @Override
  public @Nullable Found improve(LocalProblem problem) {
    int all = (1 << problem.size) - 1;
    if (inside.length <= all) {
      table = new long[problem.colorCount][all + 1];
      inside = new long[all + 1];
      asClass = new long[all + 1];
    }
    sumInsideWeights(problem, all);
    priceClasses(problem, 0, all);
    System.arraycopy(asClass, 0, table[0], 0, all + 1);
    int lastColor = problem.colorCount - 1;
    for (int color = 1; color <= lastColor; color++) {
      priceClasses(problem, color, all);
      for (int subset = color == lastColor ? all : 0; subset <= all; subset++) {
        if (meter.charge(1L << Integer.bitCount(subset))) {
          return null;
        }
        table[color][subset] = leastConflict(table[color - 1], subset);
      }
    }
    return table[lastColor][all] < problem.currentConflict() ? traceBack(problem, all) : null;
  }

  private long leastConflict(long[] lowerColors, int subset) {
    long least = lowerColors[subset];
    for (int part = subset; part != 0; part = (part - 1) & subset) {
      least = Math.min(least, lowerColors[subset ^ part] + asClass[part]);
    }
    return least;
  }

  private Found traceBack(LocalProblem problem, int all) {
    int[] colors = new int[problem.size];
    int subset = all;
    for (int color = problem.colorCount - 1; color > 0; color--) {
      priceClasses(problem, color, all);
      int part = subset;
      while (table[color - 1][subset ^ part] + asClass[part] != table[color][subset]) {
        part = (part - 1) & subset;
      }
      subset ^= part;
      for (; part != 0; part &= part - 1) {
        colors[Integer.numberOfTrailingZeros(part)] = color;
      }
    }
    return problem.flipTo(colors);
  }

  /** Inclusion and exclusion over the two lowest members makes this constant time per subset. */
  private void sumInsideWeights(LocalProblem problem, int all) {
    for (int subset = 1; subset <= all; subset++) {
      int rest = subset & (subset - 1);
      if (rest != 0) {
        int first = Integer.numberOfTrailingZeros(subset);
        int second = Integer.numberOfTrailingZeros(rest);
        inside[subset] =
            inside[rest]
                + inside[subset ^ (1 << second)]
                - inside[rest ^ (1 << second)]
                + problem.between(second, first);
      }
    }
  }

  private void priceClasses(LocalProblem problem, int color, int all) {
    for (int subset = 1; subset <= all; subset++) {
      int rest = subset & (subset - 1);
      asClass[subset] =
          asClass[rest]
              + (inside[subset] - inside[rest])
              + problem.outside(Integer.numberOfTrailingZeros(subset), color);
    }
  }
}
