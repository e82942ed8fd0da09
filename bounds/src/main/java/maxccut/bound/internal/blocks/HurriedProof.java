package maxccut.bound.internal.blocks;

import java.util.Objects;
import maxccut.bound.internal.cycles.ShortCycles;
import maxccut.bound.internal.tree.ProofTree;
import maxccut.bound.internal.tree.ProofTree.Checked;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * The proof for a graph so large that presolve, its check and the set-up of any relaxation would
 * use up the time. It is one leaf of short cycles.
 *
 * @param bound what the checker has found for that leaf
 */
public record HurriedProof(TreeEntry leaf, long bound) {
  /** What those steps take with a first round, on a graph that is too large for the cache. */
  private static final double SECONDS_PER_VERTEX = 2e-5;

  private static final double SECONDS_PER_EDGE = 1.5e-6;

  /** A smaller graph is set up in a moment, whatever the limit. */
  private static final int LEAST_ELEMENTS = 100_000;

  public static boolean isNeeded(WeightedGraph graph, Deadline deadline) {
    long elements = (long) graph.vertexCount() + graph.edgeCount();
    return elements >= LEAST_ELEMENTS
        && SECONDS_PER_VERTEX * graph.vertexCount() + SECONDS_PER_EDGE * graph.edgeCount()
            > deadline.remainingSeconds();
  }

  /** Searches for a share of the time, and has the cycles checked. */
  public static HurriedProof of(WeightedGraph graph, int c, double share, Deadline deadline) {
    ProofTree tree = new ProofTree(graph, c, entry -> {});
    Pieces pieces = ShortCycles.pack(graph, c, deadline.share(share));
    Checked checked =
        Objects.requireNonNullElseGet(tree.check(0, 0, pieces, deadline), tree::trivialProof);
    return new HurriedProof(new TreeEntry.Leaf(0, 0, checked.pieces()), checked.bound());
  }
}
