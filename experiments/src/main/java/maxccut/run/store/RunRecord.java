package maxccut.run.store;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a finished run found. Values and gains are in the graph's integer weights.
 *
 * @param run the run's id
 * @param status why it stopped: optimal, completed or time-limit; given for a user's start
 * @param seconds the algorithm's own time
 * @param outputSha256 the checksum of its coloring or certificate, if it has one
 * @param startSha256 the checksum of the coloring that it started from, if any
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
    @Nullable String startSha256)
    implements Serializable {

  /** A flip of k vertices, found {@code seconds} after LS began. */
  public record StoredFlip(int k, long gain, double seconds) implements Serializable {}
}
