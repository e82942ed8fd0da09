package maxccut.bound.internal.relax;

import maxccut.search.Deadline;

/** Divides the time that is left among the steps of a computation. */
public final class TimeShares {
  private static final double CHECKING_SECONDS_PER_EDGE = 4e-6;

  private TimeShares() {}

  /** Returns an earlier deadline, after which a last certificate can still be made and checked. */
  public static Deadline beforeChecking(Deadline deadline, int edges, double secondsToFactor) {
    double reserve = 0.02 + 2 * secondsToFactor + CHECKING_SECONDS_PER_EDGE * edges;
    return deadline.share(Math.max(1.0 / 3, 1 - reserve / deadline.remainingSeconds()));
  }
}
