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
}
