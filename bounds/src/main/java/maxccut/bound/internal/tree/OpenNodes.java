package maxccut.bound.internal.tree;

import static maxccut.bound.internal.tree.TreeTuning.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait for a thread. The one with the highest bound goes first, which lowers the
 * bound of the whole soonest. Once many wait, the deepest goes first, which keeps their number
 * bounded.
 */
final class OpenNodes {
  /**
   * A node with the way to its relaxation.
   *
   * @param estimate its parent's bound before rounding, or its own if its work was paused
   */
  record OpenNode(TreeNode node, NodeRelaxation.Starter start, double estimate) {}

  private final BranchAndBound.TreeLimits limits;
  private long taken;
  private final List<OpenNode> waiting = new ArrayList<>();
  private final List<TreeNode> active = new ArrayList<>();
  private boolean halted;

  OpenNodes(BranchAndBound.TreeLimits limits) {
    this.limits = limits;
  }

  synchronized void add(OpenNode task) {
    waiting.add(task);
    notifyAll();
  }

  /** Returns a task, or null once there is none left or it is time to pause. */
  synchronized @Nullable OpenNode take(BooleanSupplier pause) {
    try {
      while (waiting.isEmpty() && !active.isEmpty() && !halted) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
    if (waiting.isEmpty() || halted || pause.getAsBoolean()) {
      return null;
    }
    long many =
        Math.min(
            limits.mostWaiting() / 2, Math.max(limits.bestFirst(), ++taken / TAKEN_PER_WAITING));
    OpenNode next =
        Collections.max(
            waiting,
            waiting.size() < many
                ? Comparator.comparingDouble(OpenNode::estimate)
                : Comparator.comparingLong(task -> task.node.number));
    waiting.removeIf(task -> task.node.number == next.node.number);
    active.add(next.node);
    return next;
  }

  /** Ends the work on a node, whose successors have been added. */
  synchronized void finish(TreeNode node) {
    active.remove(node);
    notifyAll();
  }

  /** Sends all threads home, for good. */
  synchronized void halt() {
    halted = true;
    notifyAll();
  }

  synchronized boolean isHalted() {
    return halted;
  }

  synchronized int size() {
    return waiting.size();
  }

  synchronized long highestBound() {
    return Stream.concat(waiting.stream().map(OpenNode::node), active.stream())
        .mapToLong(node -> node.proof().bound())
        .max()
        .orElse(Long.MIN_VALUE);
  }

  synchronized List<OpenNode> waiting() {
    return List.copyOf(waiting);
  }
}
