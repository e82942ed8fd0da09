package maxccut.run.store;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a finished run found. Values and gains are in the graph's integer weights.
 *
 * @param run the run's id
 * @param status why it stopped: optimal, completed, time-limit or memory-limit; given for a user's
 *     start
 * @param seconds the algorithm's own time
 * @param outputSha256 the checksum of its coloring or certificate, if it has one
 * @param startSha256 the checksum of the coloring that it started from, if any
 * @param cpuSeconds the processor time that its process got during those seconds; since format 2
 * @param commit the code that made it, if that was known; since format 2
 * @param clean whether that commit's tree was free of edits
 */
public record RunRecord(
    String run,
    String status,
    double seconds,
    @Nullable Long value,
    @Nullable Long upperBound,
    @Nullable Integer certifiedRadius,
    List<StoredFlip> flips,
    @Nullable String outputSha256,
    @Nullable String startSha256,
    @Nullable Double cpuSeconds,
    @Nullable String commit,
    @Nullable Boolean clean)
    implements Serializable {
  /** Waiting for the disk and for the collector costs a run far less than the rest of its time. */
  private static final double FAIR_SHARE = 0.8;

  /**
   * Processor time is counted in ticks, and a short run loses a moment to its neighbors' starts.
   */
  private static final double SLACK_SECONDS = 0.5;

  /** Returns whether the clock ended a run that had clearly less processor time than its limit. */
  public static boolean isStarved(
      String status, double seconds, @Nullable Double cpuSeconds, double limitSeconds) {
    // An algorithm may stop short of its limit, to leave time for a last check.
    double due = Math.min(seconds, limitSeconds);
    return status.equals("time-limit")
        && cpuSeconds != null
        && cpuSeconds < FAIR_SHARE * due - SLACK_SECONDS;
  }

  public boolean isStarved(double limitSeconds) {
    return isStarved(status, seconds, cpuSeconds, limitSeconds);
  }

  /** Returns the {@link Build#label} of the code that made it, if known. */
  public @Nullable String buildLabel() {
    return commit == null ? null : new Build(commit, Boolean.TRUE.equals(clean)).label();
  }

  /** A flip of k vertices, found {@code seconds} after LS began. */
  public record StoredFlip(int k, long gain, double seconds) implements Serializable {}
}
