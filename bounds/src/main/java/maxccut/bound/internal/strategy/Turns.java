package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import maxccut.search.Deadline;

/** Shares the time among the blocks of a graph, in proportion to their edges. */
public final class Turns {

  private Turns() {}

  /**
   * Returns only once all blocks are closed, or enough has been done, or at the deadline.
   *
   * @param enough asked often, and from any thread
   */
  public static void run(List<ProofSearch> blocks, BooleanSupplier enough, Deadline deadline) {
    run(blocks, enough, 0, deadline);
  }

  /**
   * Does the same, and ends so much earlier that the blocks' proofs can be written by the deadline.
   *
   * @param secondsPerByte the pace at which the certificate is written
   */
  public static void run(
      List<ProofSearch> blocks, BooleanSupplier done, double secondsPerByte, Deadline deadline) {
    ClosingTime closing = new ClosingTime(blocks, secondsPerByte, deadline);
    BooleanSupplier enough = () -> done.getAsBoolean() || closing.hasCome();
    double setUp =
        SET_UP_SECONDS_PER_EDGE * blocks.stream().mapToDouble(ProofSearch::edgeCount).sum();
    double extra = Math.min(COLORING_SHARE, setUp / Math.max(1e-9, deadline.remainingSeconds()));
    Deadline early = deadline.share(1 - COLORING_SHARE - extra);
    takeTurns(blocks, enough, early, closing);
    long edgesLeft =
        blocks.stream().filter(block -> !block.isClosed()).mapToLong(ProofSearch::edgeCount).sum();
    for (ProofSearch block : blocks) {
      if (deadline.isLimited()
          && !deadline.expired()
          && !enough.getAsBoolean()
          && block.wantsColoring()) {
        block.color(closing.deadline().share((double) block.edgeCount() / (double) edgesLeft));
        edgesLeft -= block.edgeCount();
      }
    }
    takeTurns(blocks, enough, deadline, closing);
  }

  private static void takeTurns(
      List<ProofSearch> blocks, BooleanSupplier enough, Deadline until, ClosingTime closing) {
    PriorityQueue<ProofSearch> open =
        new PriorityQueue<>(
            Comparator.comparingDouble((ProofSearch block) -> block.seconds() / block.edgeCount())
                .thenComparingInt(ProofSearch::edgeCount));
    blocks.stream().filter(block -> !block.isClosed()).forEach(open::add);
    while (!open.isEmpty() && !until.expired() && !enough.getAsBoolean()) {
      ProofSearch block = open.remove();
      Deadline deadline = closing.deadline();
      boolean earlier =
          block.wantsColoring() && until.remainingSeconds() < deadline.remainingSeconds();
      block.advance(enough, earlier ? until : deadline, deadline);
      if (!block.isClosed()) {
        open.add(block);
      }
    }
  }
}
