package maxccut.bound.internal.strategy;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.search.Deadline;

/** Shares the time among the blocks of a graph, in proportion to their edges. */
public final class Turns {
  /**
   * One long anneal is better than several short ones. So where no proof is in sight, this last
   * share of the time goes to a single search for a coloring.
   */
  private static final double COLORING_SHARE = 0.35;

  private Turns() {}

  /**
   * Returns only once all blocks are closed, or enough has been done, or at the deadline.
   *
   * @param enough asked often, and from any thread
   */
  public static void run(List<ProofSearch> blocks, BooleanSupplier enough, Deadline deadline) {
    Deadline early = TimeShares.share(deadline, 1 - COLORING_SHARE);
    takeTurns(blocks, enough, early, deadline);
    long edgesLeft =
        blocks.stream().filter(block -> !block.isClosed()).mapToLong(ProofSearch::edgeCount).sum();
    for (ProofSearch block : blocks) {
      if (deadline.isLimited()
          && !deadline.expired()
          && !enough.getAsBoolean()
          && block.wantsColoring()) {
        block.color(TimeShares.share(deadline, (double) block.edgeCount() / (double) edgesLeft));
        edgesLeft -= block.edgeCount();
      }
    }
    takeTurns(blocks, enough, deadline, deadline);
  }

  private static void takeTurns(
      List<ProofSearch> blocks, BooleanSupplier enough, Deadline until, Deadline deadline) {
    PriorityQueue<ProofSearch> open =
        new PriorityQueue<>(
            Comparator.comparingDouble((ProofSearch block) -> block.seconds() / block.edgeCount())
                .thenComparingInt(ProofSearch::edgeCount));
    blocks.stream().filter(block -> !block.isClosed()).forEach(open::add);
    while (!open.isEmpty() && !until.expired() && !enough.getAsBoolean()) {
      ProofSearch block = open.remove();
      block.advance(enough, block.wantsColoring() ? until : deadline, deadline);
      if (!block.isClosed()) {
        open.add(block);
      }
    }
  }
}
