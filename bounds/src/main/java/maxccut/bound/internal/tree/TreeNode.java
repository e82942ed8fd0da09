package maxccut.bound.internal.tree;

import java.util.SplittableRandom;
import maxccut.bound.internal.tree.ProofTree.Checked;
import maxccut.checker.internal.proof.Pieces;
import maxccut.search.Deadline;

/** An open node of the tree, with the best proof for it or an ancestor. */
public final class TreeNode {
  final long number;
  final Subproblem problem;
  final BoundGoal goal;
  final ProofTree tree;
  private volatile Checked proof;

  TreeNode(long number, Subproblem problem, BoundGoal goal, ProofTree tree, Checked proof) {
    this.number = number;
    this.problem = problem;
    this.goal = goal;
    this.tree = tree;
    this.proof = proof;
  }

  Checked proof() {
    return proof;
  }

  boolean isClosed() {
    return goal.isMetBy(proof.bound());
  }

  /** Returns the value, in the node's graph, below which a bound closes the node. */
  double closesBelow() {
    return closesBelow(0);
  }

  /** The same for a graph in which every coloring is worth so much less. */
  double closesBelow(long less) {
    return (double) (goal.firstOpenValue() - problem.constant - less);
  }

  /** Returns the same numbers whichever thread gets the node. */
  SplittableRandom random(long seed) {
    return new SplittableRandom(seed + number);
  }

  /** Keeps pieces if they prove a lower bound. Returns whether they prove any. */
  boolean offer(Pieces pieces, Deadline deadline) {
    Checked checked = tree.check(number, problem.depth, pieces, deadline);
    if (checked != null && checked.bound() < proof.bound()) {
      proof = checked;
    }
    return checked != null;
  }

  /** Branches, and returns the child in which two vertices have the same color, and the other. */
  TreeNode[] branch(int kept, int gone) {
    long first = tree.branch(number, problem.original(kept), problem.original(gone));
    return new TreeNode[] {
      new TreeNode(first, problem.contracted(kept, gone, false), goal, tree, proof),
      new TreeNode(first + 1, problem.separated(kept, gone), goal, tree, proof)
    };
  }

  /** Offers a coloring of the node's graph. */
  void offer(int[] colors) {
    goal.best().offer(problem.expand(colors));
  }
}
