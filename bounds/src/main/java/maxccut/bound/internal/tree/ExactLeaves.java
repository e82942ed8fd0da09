package maxccut.bound.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import maxccut.bound.internal.wide.WideProgram;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Pieces;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/**
 * Closes nodes without floating point. Where weights differ by less than it resolves, or a node has
 * no coloring at all, only these end the search.
 */
final class ExactLeaves {
  private ExactLeaves() {}

  /** Closes a node that is of such a kind, and offers its best coloring. */
  static void offer(TreeNode node, double mostColorings, Deadline deadline) {
    Subproblem problem = node.problem;
    int n = problem.size();
    IntList clique = new IntList();
    BitSet crowded = new BitSet();
    for (int v = 0; v < n; v++) {
      crowded.set(v, problem.apartFrom(v).cardinality() >= problem.c);
    }
    if (findClique(problem, crowded, clique)) {
      node.offer(contradiction(problem, clique.toArray()), deadline);
    } else if (IntStream.range(0, n).allMatch(v -> problem.apartFrom(v).cardinality() == n - 1)) {
      node.offer(IntStream.range(0, n).toArray());
      node.offer(Pieces.NONE, deadline);
    } else if (Math.pow(problem.c, n) <= mostColorings) {
      WideProgram program = new WideProgram(problem.graph(), problem.c);
      program.coloring(deadline).ifPresent(coloring -> node.offer(coloring.toArray()));
      node.offer(program.pieces(), deadline);
    }
  }

  /** Looks for c + 1 vertices that must all differ. */
  private static boolean findClique(Subproblem node, BitSet candidates, IntList clique) {
    for (int v = candidates.nextSetBit(0);
        v >= 0 && clique.size() + candidates.cardinality() > node.c;
        v = candidates.nextSetBit(v + 1)) {
      candidates.clear(v);
      BitSet common = (BitSet) candidates.clone();
      common.and(node.apartFrom(v));
      clique.add(v);
      if (clique.size() > node.c || findClique(node, common, clique)) {
        return true;
      }
      clique.pop();
    }
    return false;
  }

  /**
   * The clique's inequality misses its pairs' total by its amount, which is more than all weights.
   */
  private static Pieces contradiction(Subproblem node, int[] clique) {
    int[] ones = new int[clique.length];
    Arrays.fill(ones, 1);
    int exponent = Long.toString(node.whole.totalAbsWeight()).length();
    return new Pieces(
        exponent, List.of(), List.of(), List.of(new Hypermetric(1, clique, ones)), null);
  }
}
