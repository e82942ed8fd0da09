package maxccut.search;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** Tells a search when to stop: at a point in time, or when cancelled. Safe for many threads. */
public final class Deadline {
  private static final long UNLIMITED = Long.MAX_VALUE;
  private static final Duration LONGEST = Duration.ofNanos(UNLIMITED - 1);

  private final long start = System.nanoTime();
  private final long nanos;
  private final AtomicBoolean cancelled;
  private final BooleanSupplier stop;

  private Deadline(long nanos, AtomicBoolean cancelled, BooleanSupplier stop) {
    this.stop = stop;
    this.nanos = nanos;
    this.cancelled = cancelled;
  }

  /** Returns a deadline that expires only when cancelled. */
  public static Deadline never() {
    return new Deadline(UNLIMITED, new AtomicBoolean(), () -> false);
  }

  /**
   * Returns a deadline whose clock starts now.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public static Deadline after(Duration limit) {
    return never().atMost(limit);
  }

  /**
   * Returns the earlier of this deadline and one that starts now. Cancelling either cancels both.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public Deadline atMost(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("negative time limit: " + limit);
    }
    long wanted = (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos();
    return new Deadline(Math.min(wanted, remainingNanos()), cancelled, stop);
  }

  /** Returns a deadline that expires after a share of the remaining time, if that is limited. */
  public Deadline share(double share) {
    return isLimited() ? atMost(Duration.ofNanos((long) (1e9 * share * remainingSeconds()))) : this;
  }

  /** Returns this deadline, which also counts as cancelled once a quick test has said so. */
  public Deadline or(BooleanSupplier test) {
    AtomicBoolean stopped = new AtomicBoolean();
    return new Deadline(
        remainingNanos(),
        cancelled,
        () -> {
          if (!stopped.get() && (stop.getAsBoolean() || test.getAsBoolean())) {
            stopped.set(true);
          }
          return stopped.get();
        });
  }

  /** The same for an interrupt of the calling thread. Every search starts with this. */
  public Deadline orInterrupt() {
    return or(Thread.currentThread()::isInterrupted);
  }

  /** Makes the deadline expire now. The search then returns the best that it has. */
  public void cancel() {
    cancelled.set(true);
  }

  /** Returns whether the search must stop. This reads the clock, so hot loops ask now and then. */
  public boolean expired() {
    return remainingNanos() == 0;
  }

  /** Returns whether there is a time limit. */
  public boolean isLimited() {
    return nanos != UNLIMITED;
  }

  /** Returns the seconds left: 0 once expired, and infinity without a limit. */
  public double remainingSeconds() {
    long left = remainingNanos();
    return left == UNLIMITED ? Double.POSITIVE_INFINITY : left / 1e9;
  }

  /** Returns the reason that a search stopped by this deadline reports. */
  public StopReason stopReason() {
    return isCancelled() ? StopReason.INTERRUPTED : StopReason.TIME_LIMIT;
  }

  private long remainingNanos() {
    if (isCancelled()) {
      return 0;
    }
    return isLimited() ? Math.max(0, nanos - (System.nanoTime() - start)) : UNLIMITED;
  }

  private boolean isCancelled() {
    return cancelled.get() || stop.getAsBoolean();
  }
}
