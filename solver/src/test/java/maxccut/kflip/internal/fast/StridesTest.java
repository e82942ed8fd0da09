package maxccut.kflip.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import maxccut.search.Deadline;
import org.junit.jupiter.api.Test;

/** The deadlines lie so far ahead that the test's own time plays no part. */
class StridesTest {
  private static final double DAY = Duration.ofDays(1).toSeconds();

  private final Deadline tomorrow = Deadline.after(Duration.ofDays(1));

  @Test
  void aDistantDeadlineChangesNothing() {
    assertThat(doubling(tomorrow, 1).next(20))
        .isEqualTo(doubling(Deadline.never(), 1).next(20))
        .isEqualTo(5);
  }

  @Test
  void stridesShrinkAsTheDeadlineNears() {
    assertThat(doubling(tomorrow, DAY / 80).next(20)).isEqualTo(3);
    assertThat(doubling(tomorrow, DAY).next(20)).isEqualTo(1);
  }

  @Test
  void aStrideLeavesTimeForAShorterOne() {
    Strides strides = doubling(tomorrow, 1);
    assertThat(strides.allowedSeconds(1)).isInfinite();
    assertThat(strides.allowedSeconds(5)).isBetween(0.5 * DAY, 0.8 * DAY);
    strides.gaveUp(5);
    assertThat(strides.next(20)).isEqualTo(2);
  }

  /** Returns strides that have seen one more k double the work, to a pass of so many seconds. */
  private static Strides doubling(Deadline deadline, double seconds) {
    Strides strides = new Strides(deadline);
    strides.completed(1, 1000, seconds / 2);
    strides.completed(1, 2000, seconds);
    return strides;
  }
}
