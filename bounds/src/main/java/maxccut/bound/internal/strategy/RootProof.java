package maxccut.bound.internal.strategy;

import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import maxccut.bound.internal.tree.ProofTree;
import maxccut.bound.internal.tree.ProofTree.Checked;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/** The best proof of a block that is a single leaf. */
final class RootProof {
  final ProofTree tree;
  private final LongConsumer onBound;
  private volatile Checked best;
  private volatile long bytes;

  RootProof(WeightedGraph graph, int c, Consumer<TreeEntry> certificate, LongConsumer onBound) {
    this.tree = new ProofTree(graph, c, certificate);
    this.onBound = onBound;
    this.best = tree.trivialProof();
  }

  /** Keeps pieces if they are the best. Returns their bound, unless the checker refuses them. */
  OptionalLong offer(Pieces pieces, Deadline deadline) {
    Checked checked = tree.check(0, 0, pieces, deadline);
    if (checked == null) {
      return OptionalLong.empty();
    }
    offer(checked);
    return OptionalLong.of(checked.bound());
  }

  void offer(Checked checked) {
    if (checked.bound() < best.bound()) {
      best = checked;
      bytes = HeldEntries.sizeOf(new TreeEntry.Leaf(0, 0, checked.pieces()));
      onBound.accept(checked.bound());
    }
  }

  /** Returns about the size of the best leaf in a certificate. */
  long bytes() {
    return bytes;
  }

  Checked best() {
    return best;
  }

  long bound() {
    return best.bound();
  }

  /** Hands the leaf to the certificate, and returns its bound. */
  long finish() {
    tree.close(0, best);
    return tree.finish();
  }
}
