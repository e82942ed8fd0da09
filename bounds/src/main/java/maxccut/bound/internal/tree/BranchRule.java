package maxccut.bound.internal.tree;

import static maxccut.bound.internal.tree.TreeTuning.*;

import maxccut.bound.internal.dense.Relaxation;

/** Chooses the pair to branch on: far from decided, between vertices on which much depends. */
final class BranchRule {

  private BranchRule() {}

  /** Returns two vertices in ascending order. The node must have a pair that may be joined. */
  static int[] choose(Subproblem node, Relaxation relaxation) {
    int n = node.size();
    double[] importance = new double[n];
    for (int i = 0; i < n; i++) {
      double square = 0;
      for (int j = 0; j < n; j++) {
        square += relaxation.product(i, j) * relaxation.product(i, j);
      }
      importance[i] =
          square
              * square
              * relaxation.rowLength(i)
              * (1 + PER_PAIR_APART * Math.min(node.c - 1, node.apartFrom(i).cardinality()));
    }
    int[] best = {};
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      for (int j = node.apartFrom(i).nextClearBit(i + 1);
          j < n;
          j = node.apartFrom(i).nextClearBit(j + 1)) {
        double same = (1 + (node.c - 1.0) * relaxation.product(i, j)) / node.c;
        double doubt = Math.min(same, 1 - same);
        double score = doubt > LEAST_DOUBT ? doubt * importance[i] * importance[j] : same - 2;
        if (best.length == 0 || score > bestScore) {
          bestScore = score;
          best = new int[] {i, j};
        }
      }
    }
    return best;
  }
}
