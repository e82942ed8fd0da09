package maxccut.run.store;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a finished run found. Values and gains are in the graph's integer weights.
 *
 * @param run the run's id
 * @param status why it stopped: optimal, completed, time-limit or memory-limit; {@link #GIVEN},
 *     {@link #SKIPPED} or {@link #IMPORTED}
 * @param seconds the algorithm's own time
 * @param outputSha256 the checksum of its coloring, or without a value that of its certificate
 * @param startSha256 the checksum of the coloring that it started from, if any
 * @param cpuSeconds the processor time that its process got during those seconds; since format 2
 * @param commit the code that made it, if that was known; since format 2
 * @param clean whether that commit's tree was free of edits
 * @param bestSeconds when it first had its value, if known; this and all that follow since format 4
 * @param certificateSha256 the checksum of a certificate that it has beside its coloring
 * @param objective the objective of its coloring, if the graph stands for a model
 * @param objectiveBound its bound as one on that objective
 * @param checkpoints those of its method
 * @param climbing the part of LS in its value, if its own flips do not tell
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
    @Nullable Boolean clean,
    @Nullable Double bestSeconds,
    @Nullable String certificateSha256,
    @Nullable String objective,
    @Nullable String objectiveBound,
    @Nullable List<StoredCheckpoint> checkpoints,
    @Nullable ClimbShare climbing)
    implements Serializable {
  /** The status of a start that the user gave. */
  public static final String GIVEN = "given";

  /** The status of a run whose guide has shown that there is nothing to find. */
  public static final String SKIPPED = "skipped";

  /** The status of a run that was taken over from a summary, without its coloring. */
  public static final String IMPORTED = "imported";

  /** Waiting for the disk and for the collector costs a run far less than the rest of its time. */
  private static final double FAIR_SHARE = 0.8;

  /**
   * Processor time is counted in ticks, and a short run loses a moment to its neighbors' starts.
   */
  private static final double SLACK_SECONDS = 0.5;

  /** Returns the record of a run of which only a summary is left. */
  public static RunRecord imported(
      Run run,
      @Nullable Long value,
      @Nullable ClimbShare climbing,
      double seconds,
      @Nullable Double cpuSeconds,
      @Nullable Build build) {
    return new RunRecord(
        run.id(),
        IMPORTED,
        seconds,
        value,
        null,
        null,
        List.of(),
        null,
        null,
        cpuSeconds,
        build == null ? null : build.commit(),
        build == null ? null : build.clean(),
        null,
        null,
        null,
        null,
        null,
        climbing);
  }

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

  /** Returns a checkpoint, or the run's end for null. Gives null if it has no such coloring. */
  public @Nullable StoredCheckpoint at(@Nullable Integer percent) {
    if (percent == null) {
      return value == null || outputSha256 == null
          ? null
          : new StoredCheckpoint(100, seconds, value, outputSha256);
    }
    return checkpoints == null
        ? null
        : checkpoints.stream().filter(one -> one.percent() == percent).findFirst().orElse(null);
  }

  /** The best coloring after some percent of the limit. */
  public record StoredCheckpoint(int percent, double seconds, long value, String sha256)
      implements Serializable {}

  /** What flips have added to a run's value, and how often LS took over from another search. */
  public record ClimbShare(long flipGain, int handovers) implements Serializable {}

  /** A flip of k vertices, found {@code seconds} after LS began. */
  public record StoredFlip(int k, long gain, double seconds) implements Serializable {}
}
