package maxccut.kflip.internal.fast;

import maxccut.search.Deadline;

/**
 * Chooses how far k grows from one pass to the next. Long strides save passes, but a pass that the
 * deadline cuts off proves nothing. So a deadline shortens the strides, though only as it nears.
 */
final class Strides {
  /**
   * A stride should cost this many times the pass before it. More saves passes. Less wastes less on
   * a stride that overshoots a flip or is cancelled.
   */
  private static final double GROWTH = 50;

  /** Assumed until two passes are known. More saves a pass, but rests on no measurement. */
  private static final int BLIND_STRIDE = 2;

  /**
   * Bounds the estimate from below. Less allows longer strides where the work hardly grows, and a
   * worse surprise where it then does.
   */
  private static final double LEAST_GROWTH = 1.01;

  /**
   * A stride is planned to take this share of the time left. More saves passes near the deadline,
   * and less leaves more room for a bad estimate.
   */
  private static final double PLANNED_SHARE = 0.4;

  /**
   * The growth per k rises with k, so against a deadline its logarithm counts this many times. More
   * takes more passes, and less gives up more strides.
   */
  private static final double CAUTION = 1.5;

  /**
   * A stride may take this share of the time left. More lets a slow stride finish, and less leaves
   * more time for the shorter ones that replace it.
   */
  private static final double ALLOWED_SHARE = 0.75;

  private final Deadline deadline;

  // The last complete pass since the last flip.
  private long lastWork;
  private double lastSeconds;

  /** The logarithm of the factor by which one more k multiplies the work. */
  private double growthPerK;

  /** A stride has found a flip of this size. Bisection now finds out if there is a smaller one. */
  private int knownSize = Integer.MAX_VALUE;

  Strides(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Returns by how much to go beyond a proved radius. It at most doubles. */
  int next(int radius) {
    if (lastWork == 0) {
      return 1;
    }
    double timeFor = Math.log(PLANNED_SHARE * deadline.remainingSeconds() / lastSeconds) / CAUTION;
    int affordable = (int) (Math.min(Math.log(GROWTH), timeFor) / growthPerK);
    return Math.max(1, Math.min(affordable, Math.min(radius, (knownSize - radius) / 2)));
  }

  /** Returns the time for a stride that starts now. A single step has no shorter substitute. */
  double allowedSeconds(int stride) {
    return stride == 1 ? Double.POSITIVE_INFINITY : ALLOWED_SHARE * deadline.remainingSeconds();
  }

  /** Returns the work of the last complete pass since the last flip, or 0. */
  long lastWork() {
    return lastWork;
  }

  void completed(int stride, long work, double seconds) {
    growthPerK =
        lastWork == 0
            ? Math.log(GROWTH) / BLIND_STRIDE
            : Math.log(Math.max(LEAST_GROWTH, (double) work / lastWork)) / stride;
    lastWork = work;
    lastSeconds = seconds;
  }

  /** Makes the next stride at most half as long as one that was given up. */
  void gaveUp(int stride) {
    growthPerK = 2 * Math.log(GROWTH) / stride;
  }

  void overshot(int flipSize) {
    knownSize = flipSize;
  }

  /** Forgets everything, as the coloring has changed. */
  void reset() {
    lastWork = 0;
    knownSize = Integer.MAX_VALUE;
  }
}
