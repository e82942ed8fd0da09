package maxccut.bound.internal.tree;

import java.util.function.Consumer;
import maxccut.bound.internal.check.Refusal;
import maxccut.bound.internal.check.TreeCheck;
import maxccut.bound.internal.check.TreeCheck.Checked;
import maxccut.bound.internal.proof.Pieces;
import maxccut.bound.internal.proof.TreeEntry;
import maxccut.bound.internal.proof.TreeEntry.Branch;
import maxccut.bound.internal.proof.TreeEntry.Leaf;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/** The growing proof. Each entry passes the checker, and then goes to the certificate. */
public final class ProofTree {
  private final TreeCheck check;
  private final Consumer<TreeEntry> certificate;
  private long nodes = 1;
  private long closedBound = Long.MIN_VALUE;

  public ProofTree(WeightedGraph graph, int c, Consumer<TreeEntry> certificate) {
    this.check = new TreeCheck(graph, c);
    this.certificate = certificate;
  }

  /** Returns what pieces prove for an open node, or null if the checker refuses them. */
  public @Nullable Checked check(long node, int depth, Pieces pieces, Deadline deadline) {
    try {
      return check.check(new Leaf(node, depth, pieces), deadline);
    } catch (Refusal refusal) {
      return null;
    }
  }

  public synchronized void close(long node, Checked proof) {
    try {
      certificate.accept(check.close(node, proof));
      closedBound = Math.max(closedBound, proof.bound());
    } catch (Refusal refusal) {
      throw broken(refusal);
    }
  }

  /** Returns the first of the two new nodes. */
  synchronized long branch(long node, int u, int v) {
    try {
      Branch branch = new Branch(node, u, v);
      long first = check.branch(branch);
      certificate.accept(branch);
      nodes += 2;
      return first;
    } catch (Refusal refusal) {
      throw broken(refusal);
    }
  }

  public synchronized long nodes() {
    return nodes;
  }

  synchronized long closedBound() {
    return closedBound;
  }

  /** Returns the bound that the checker finds for the finished tree. */
  public long finish() {
    try {
      return check.finish();
    } catch (Refusal refusal) {
      throw broken(refusal);
    }
  }

  private static IllegalStateException broken(Refusal refusal) {
    return new IllegalStateException(
        "the checker refused our own tree: " + refusal.getMessage(), refusal);
  }
}
