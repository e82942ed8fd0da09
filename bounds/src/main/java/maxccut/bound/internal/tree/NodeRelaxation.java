package maxccut.bound.internal.tree;

import maxccut.search.Deadline;

/**
 * The relaxation of one node of {@link BranchAndBound}. It offers its proofs and its colorings to
 * that node. One thread at a time uses it.
 */
public interface NodeRelaxation {
  /** Makes the relaxation of a node, once that node's turn has come. */
  @FunctionalInterface
  interface Starter {
    NodeRelaxation on(TreeNode node);

    /** Tells whether it needs no parent's relaxation at any node, and not just at the root. */
    default boolean suitsAnyNode() {
      return false;
    }
  }

  /**
   * Two vertices of the node's graph, {@code kept < gone}, that may have the same color or differ,
   * and the start of either child.
   */
  record Branching(int kept, int gone, Starter same, Starter different) {}

  /** Tells whether it began without a parent's relaxation, and so stands in for a root. */
  default boolean isFresh() {
    return false;
  }

  /** Does one round, and returns whether more of them are a better way on than branching. */
  boolean tighten(Deadline deadline);

  /** Offers the best proof that it has, although that may not close the node. */
  void prove(Deadline deadline);

  /** Tells whether a proof now, before a pause, would cost little beside the rounds so far. */
  boolean isWorthProving();

  /** Returns about what the last round would prove, as a value of the whole graph. */
  double estimate();

  /** Chooses how to branch. It is the last call, and needs a pair that may be joined. */
  Branching split();
}
