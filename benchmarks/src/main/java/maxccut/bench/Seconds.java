package maxccut.bench;

import java.time.Duration;
import maxccut.search.Deadline;

/** Time limits in seconds. */
final class Seconds {
  private Seconds() {}

  static Deadline after(double seconds) {
    return Deadline.after(Duration.ofNanos((long) (seconds * 1e9)));
  }
}
