package maxccut.internal.presolve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lowers positive weights that are larger than they need be, for c &gt; 2. Takes O(d log d) at a
 * vertex of degree d.
 *
 * <p>However its neighbors are colored, a vertex has a color in which little positive weight stays
 * uncut: avoid the colors of the j heaviest edges, and take the best of the other c − j. Moving
 * there loses at most that weight and all negative ones. An edge above this limit is therefore cut
 * at the vertex's best color, and lowering it to the limit only changes the optimum by a constant.
 * With no negative edge and fewer than c positive ones, the limit is 0 and the vertex goes.
 */
record SpareColorRule(int c, long grain) implements Rule {
  /**
   * Neighbors could lower each other's limits by ever smaller amounts, so a step must save this.
   */
  private static final int LEAST_SAVING_DIVISOR = 4;

  @Override
  public @Nullable PresolveStep find(VertexStar star) {
    long negative = 0;
    long positive = 0;
    long heaviest = 0;
    long lightest = Long.MAX_VALUE;
    int positiveCount = 0;
    for (long weight : star.weights()) {
      if (weight < 0) {
        negative -= weight;
      } else {
        positive += weight;
        heaviest = Math.max(heaviest, weight);
        lightest = Math.min(lightest, weight);
        positiveCount++;
      }
    }
    long highestLimit = heaviest - Math.max(1, heaviest / LEAST_SAVING_DIVISOR);
    if (c == 2 || negative + (positiveCount < c ? 0 : lightest) > highestLimit) {
      return null;
    }
    long limit = negative + (positiveCount < c ? 0 : leastUncut(star, positive));
    return limit <= highestLimit ? new Clipping(star, limit) : null;
  }

  /** Returns a weight that the positive edges into some color do not exceed. */
  private long leastUncut(VertexStar star, long positive) {
    long[] sorted = star.weights().clone();
    Arrays.sort(sorted);
    long least = positive;
    long rest = positive;
    for (int avoided = 0; avoided < c; avoided++) {
      least = Math.min(least, rest / (c - avoided));
      rest -= sorted[sorted.length - 1 - avoided];
    }
    return least - least % grain;
  }

  /** Lowers the weights at a vertex to a limit, at which its best color still cuts those edges. */
  static final class Clipping extends PresolveStep.Subtraction {
    private final VertexStar star;
    private final long limit;

    Clipping(VertexStar star, long limit) {
      this.star = star;
      this.limit = limit;
    }

    @Override
    public Part part() {
      int[] ends = new int[2 * star.degree()];
      long[] excess = new long[star.degree()];
      int count = 0;
      long cap = 0;
      for (int i = 0; i < star.degree(); i++) {
        if (star.weights()[i] > limit) {
          ends[2 * count] = star.center();
          ends[2 * count + 1] = star.neighbors()[i];
          excess[count] = star.weights()[i] - limit;
          cap += excess[count++];
        }
      }
      return new Part(Arrays.copyOf(ends, 2 * count), Arrays.copyOf(excess, count), cap);
    }

    @Override
    void lift(int[] colors, long[] zeroByColor) {
      colors[star.center()] = star.bestColor(colors, zeroByColor);
    }
  }
}
