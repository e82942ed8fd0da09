package maxccut.bound.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.Coloring;
import maxccut.internal.ColoringState;
import maxccut.internal.IntList;

/**
 * Closes nodes without floating point. Where weights differ by less than it resolves, or a node has
 * no coloring at all, only these end the search.
 */
final class ExactLeaves {
  /** Trying so many colorings takes about as long as a round of the relaxation. */
  static final double MOST_COLORINGS = 5000;

  private ExactLeaves() {}

  /** Returns pieces that close a node, if it is of such a kind, and offers its best coloring. */
  static Optional<Pieces> of(Subproblem node, BestColoring best, double mostColorings) {
    int n = node.size();
    IntList clique = new IntList();
    BitSet all = new BitSet();
    all.set(0, n);
    if (node.c < n && findClique(node, all, clique)) {
      return Optional.of(contradiction(node, clique.toArray()));
    }
    if (IntStream.range(0, n).allMatch(v -> node.apartFrom(v).cardinality() == n - 1)) {
      best.offer(node.expand(IntStream.range(0, n).toArray()));
      return Optional.of(Pieces.NONE);
    }
    if (Math.pow(node.c, n) > mostColorings) {
      return Optional.empty();
    }
    best.offer(node.expand(bestColors(node)));
    return Optional.of(ExactBound.whole(node.graph, IntStream.range(0, n).toArray()));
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
    int exponent = Long.toString(node.graph.totalAbsWeight()).length();
    return new Pieces(
        exponent, List.of(), List.of(), List.of(new Hypermetric(1, clique, ones)), null);
  }

  private static int[] bestColors(Subproblem node) {
    int n = node.size();
    ColoringState state = new ColoringState(node.graph, Coloring.of(node.c, new int[n]));
    Coloring best = state.snapshot();
    long bestValue = 0;
    for (int v = 0; v < n; ) {
      state.move(v, (state.colorOf(v) + 1) % node.c);
      v = state.colorOf(v) == 0 ? v + 1 : 0;
      if (state.value() > bestValue) {
        bestValue = state.value();
        best = state.snapshot();
      }
    }
    return best.toArray();
  }
}
