package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.time.Duration;
import java.util.List;
import maxccut.search.Deadline;

/**
 * The moment at which the search must end for its proofs to be written in time. It comes earlier as
 * they grow. Safe for many threads.
 */
final class ClosingTime {

  private final List<ProofSearch> blocks;
  private final double secondsPerByte;
  private final Deadline deadline;
  private volatile long nextCount = System.nanoTime();
  private volatile double writingSeconds;

  ClosingTime(List<ProofSearch> blocks, double secondsPerByte, Deadline deadline) {
    this.blocks = blocks;
    this.secondsPerByte = deadline.isLimited() ? secondsPerByte : 0;
    this.deadline = deadline;
  }

  boolean hasCome() {
    return secondsPerByte > 0 && secondsLeft() == 0;
  }

  /** Returns the moment as it stands now. */
  Deadline deadline() {
    return secondsPerByte == 0
        ? deadline
        : deadline.atMost(Duration.ofNanos((long) (1e9 * secondsLeft())));
  }

  private double secondsLeft() {
    long now = System.nanoTime();
    if (now - nextCount >= 0) {
      nextCount = now + NANOS_BETWEEN_COUNTS;
      writingSeconds =
          secondsPerByte * (double) blocks.stream().mapToLong(ProofSearch::pendingBytes).sum();
    }
    return Math.max(0, deadline.remainingSeconds() - writingSeconds);
  }
}
