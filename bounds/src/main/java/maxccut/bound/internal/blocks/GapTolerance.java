package maxccut.bound.internal.blocks;

import maxccut.graph.WeightedGraph;

/**
 * How far a bound may stay above a value.
 *
 * @param relative as a share of the value's distance from the origin, from 0 to 1
 * @param absolute or by this much, if that is more
 */
public record GapTolerance(double relative, long origin, long absolute) {
  public static final GapTolerance NONE = new GapTolerance(0, 0, 0);

  /** Keeps a gap that we accept below the asked one, although doubles round. */
  private static final double SAFETY = 1 - 1e-15;

  /** An origin beyond counts as this, which keeps twice any gap within 64 bits. */
  private static final long FARTHEST = 1L << 61;

  /** Refuses a share outside 0..1. */
  public GapTolerance {
    if (!(0 <= relative && relative <= 1)) {
      throw new IllegalArgumentException(
          "the gap must be from 0 to 1, such as 0.01 for 1%, not " + relative);
    }
  }

  /** Returns a gap that is allowed for every value in a range. It grows as the range narrows. */
  long allowedBetween(long value, long bound) {
    double distance =
        value <= origin && origin <= bound ? 0 : Math.min(distanceOf(value), distanceOf(bound));
    return Math.max(absolute, (long) (SAFETY * relative * distance));
  }

  /** Tells whether a bound is close enough to a value. */
  public boolean isMet(long value, long bound) {
    return bound - value <= allowedBetween(value, value);
  }

  private double distanceOf(long value) {
    return Math.abs((double) (value - Math.max(-FARTHEST, Math.min(origin, FARTHEST))));
  }

  /** Returns a value that is near enough to a bound, and about the least one. */
  public long leastValueFor(long bound) {
    long enough = bound;
    for (long step = Long.highestOneBit(WeightedGraph.MAX_TOTAL_WEIGHT); step > 0; step /= 2) {
      enough -= isMet(enough - step, bound) ? step : 0;
    }
    return enough;
  }

  public boolean allowsGap() {
    return relative > 0 || absolute > 0;
  }
}
