package maxccut.bound.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import maxccut.bound.internal.dense.WarmStart;
import maxccut.bound.internal.tree.ProofTree.Checked;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait for a thread. The one with the highest bound goes first, which lowers the
 * bound of the whole soonest. Once many wait, the deepest goes first, which keeps their number
 * bounded.
 */
final class OpenNodes {
  /** Each holds its parent's vectors, inequalities and proof: a megabyte or so for 100 vertices. */
  private static final int MANY = 200;

  /**
   * A node that has not been worked on.
   *
   * @param proof the best bound of an ancestor
   * @param estimate the parent's bound before rounding, to break ties
   */
  record OpenNode(
      long number, Subproblem problem, Supplier<WarmStart> start, Checked proof, double estimate) {}

  private final List<OpenNode> waiting = new ArrayList<>();
  private final List<OpenNode> active = new ArrayList<>();
  private boolean failed;

  synchronized void add(OpenNode node) {
    waiting.add(node);
    notifyAll();
  }

  /** Returns a node to work on, or null once there is none left or the deadline has come. */
  synchronized @Nullable OpenNode take(Deadline deadline) {
    try {
      while (waiting.isEmpty() && !active.isEmpty() && !failed) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
    if (waiting.isEmpty() || failed || deadline.expired()) {
      return null;
    }
    OpenNode next =
        Collections.max(
            waiting,
            waiting.size() < MANY
                ? Comparator.comparingDouble(OpenNode::estimate)
                : Comparator.comparingLong(OpenNode::number));
    waiting.removeIf(node -> node.number == next.number);
    active.add(next);
    return next;
  }

  /** Ends the work on a node, whose successors have been added. */
  synchronized void finish(OpenNode node) {
    active.removeIf(other -> other.number == node.number);
    notifyAll();
  }

  /** Sends all threads home. */
  synchronized void fail() {
    failed = true;
    notifyAll();
  }

  synchronized long highestBound() {
    return Stream.concat(waiting.stream(), active.stream())
        .mapToLong(node -> node.proof.bound())
        .max()
        .orElse(Long.MIN_VALUE);
  }

  synchronized List<OpenNode> waiting() {
    return List.copyOf(waiting);
  }
}
