package maxccut.run.store;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/** Spans of time as text. */
public final class Times {
  private Times() {}

  /** Returns a limit exactly, as the command line takes it: 0.5s, 90s, 30m, 2h. */
  public static String exact(double seconds) {
    if (seconds > 0 && seconds % 3600 == 0) {
      return (long) (seconds / 3600) + "h";
    }
    if (seconds > 0 && seconds % 60 == 0) {
      return (long) (seconds / 60) + "m";
    }
    return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + "s";
  }

  /** Returns an estimate, such as 3 minutes or 426 hours, with a word before the unit. */
  public static String rough(double seconds, String beforeUnit) {
    if (seconds < 120) {
      long whole = (long) Math.ceil(seconds);
      return whole + " " + beforeUnit + (whole == 1 ? "second" : "seconds");
    }
    if (seconds < 2 * 3600) {
      return (long) Math.ceil(seconds / 60) + " " + beforeUnit + "minutes";
    }
    String format = seconds < 20 * 3600 ? "%.1f %shours" : "%.0f %shours";
    return String.format(Locale.ROOT, format, seconds / 3600, beforeUnit);
  }

  public static String rough(double seconds) {
    return rough(seconds, "");
  }

  /** Rounds to whole milliseconds, which every Java version prints alike. */
  public static double millis(double seconds) {
    return Math.round(seconds * 1000) / 1000.0;
  }

  public static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
