package maxccut.bound.internal.relax;

import java.time.Duration;
import maxccut.search.Deadline;

/** Divides the time that is left among the steps of a computation. */
public final class TimeShares {
  private static final double CHECKING_SECONDS_PER_EDGE = 4e-6;

  private TimeShares() {}

  /** Returns a deadline that expires after a share of the remaining time. */
  public static Deadline share(Deadline deadline, double share) {
    return deadline.isLimited()
        ? deadline.atMost(Duration.ofNanos((long) (1e9 * share * deadline.remainingSeconds())))
        : deadline;
  }

  /** Returns an earlier deadline, after which a last certificate can still be made and checked. */
  public static Deadline beforeChecking(Deadline deadline, int edges, double secondsToFactor) {
    double reserve = 0.02 + 2 * secondsToFactor + CHECKING_SECONDS_PER_EDGE * edges;
    return share(deadline, Math.max(1.0 / 3, 1 - reserve / deadline.remainingSeconds()));
  }
}
