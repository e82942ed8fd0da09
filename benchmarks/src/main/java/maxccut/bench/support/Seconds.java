package maxccut.bench.support;

import java.time.Duration;
import maxccut.search.Deadline;

/** Time limits in seconds. */
public final class Seconds {
  private Seconds() {}

  public static Deadline after(double seconds) {
    return Deadline.after(Duration.ofNanos((long) (seconds * 1e9)));
  }
}
