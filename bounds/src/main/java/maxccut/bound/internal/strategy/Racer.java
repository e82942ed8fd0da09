package maxccut.bound.internal.strategy;

import java.util.function.BooleanSupplier;
import maxccut.search.Deadline;

/**
 * A way to lower the bound of one block, a turn at a time. It does nothing before its first turn.
 */
interface Racer {
  /** Returns about the shortest turn that is of use. */
  double firstSeconds();

  /**
   * Returns the gap that it is thought to leave until it has proved a bound, as a share of the
   * positive weight that the best coloring loses.
   */
  double expectedGap();

  /** Returns about how long it still needs to close the gap, or infinity if it cannot tell. */
  default double secondsToClose() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Works until the first good moment after it is asked to pause, and proves what it has.
   *
   * @param deadline ends the work for good
   */
  void advance(BooleanSupplier pause, Deadline deadline);

  /** Returns whether another turn would be of no use. */
  boolean hasEnded();

  /** Returns the bound that it has proved, or {@link Long#MAX_VALUE}. */
  long bound();
}
