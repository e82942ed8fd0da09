package maxccut.kflip.internal.fast;

import static maxccut.kflip.internal.fast.FlipTuning.*;

import maxccut.search.Deadline;

/**
 * Chooses how far k grows from one pass to the next. Long strides save passes, but a pass that the
 * deadline cuts off proves nothing. So a deadline shortens the strides, though only as it nears.
 */
final class Strides {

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
