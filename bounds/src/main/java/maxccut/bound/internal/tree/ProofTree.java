package maxccut.bound.internal.tree;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.checker.internal.check.Decisions;
import maxccut.checker.internal.check.SearchCheck;
import maxccut.checker.internal.check.TreeCheck;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.checker.internal.proof.TreeEntry.Branch;
import maxccut.checker.internal.proof.TreeEntry.Leaf;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The prover's ledger of open nodes. A leaf's pieces pass the checker before they go to the
 * certificate. Safe for many threads, which may check leaves side by side.
 */
public final class ProofTree {
  /** A bound that the checker has found for a node, and so for all below it. */
  public static final class Checked {
    private final Decisions decisions;
    private final Pieces pieces;
    private final long bound;

    private Checked(Decisions decisions, Pieces pieces, long bound) {
      this.decisions = decisions;
      this.pieces = pieces;
      this.bound = bound;
    }

    public long bound() {
      return bound;
    }

    public Pieces pieces() {
      return pieces;
    }
  }

  private final CanonicalGraph graph;
  private final int c;
  private final Consumer<TreeEntry> certificate;
  private final Map<Long, Decisions> open = new HashMap<>(Map.of(0L, Decisions.NONE));
  private long nodes = 1;
  private long closedBound = Long.MIN_VALUE;

  public ProofTree(WeightedGraph graph, int c, Consumer<TreeEntry> certificate) {
    this.graph = CheckerBridge.canonical(graph);
    this.c = c;
    this.certificate = certificate;
  }

  /** Returns what pieces prove for an open node, or null if the checker refuses them. */
  public @Nullable Checked check(long node, int depth, Pieces pieces, Deadline deadline) {
    Decisions decisions = decisionsOf(node, depth);
    OptionalLong bound = CheckerBridge.provedBound(graph, c, decisions, pieces, deadline);
    return bound.isPresent() ? new Checked(decisions, pieces, bound.getAsLong()) : null;
  }

  /** Returns the proof of the sum of the positive weights, for the root while it is open. */
  public Checked trivialProof() {
    return requireNonNull(check(0, 0, Pieces.NONE, Deadline.never()));
  }

  /** Starts a search at the root, which the caller steers and the checker follows. */
  public SearchCheck newSearch(long loss, IntConsumer onCoreVertex) throws Refusal {
    return new SearchCheck(graph, c, loss, onCoreVertex);
  }

  /** Returns what such a search has proved for the root, once it has ended. */
  public Checked proofOf(SearchCheck ended) throws Refusal {
    return new Checked(Decisions.NONE, Pieces.of(ended.tree()), ended.bound());
  }

  /** Closes a node with what was proved for it or an ancestor. */
  public synchronized void close(long node, Checked proof) {
    int depth = proof.decisions.depth();
    require(decisionsOf(node, depth).equals(proof.decisions), "a leaf belongs to another node");
    open.remove(node);
    certificate.accept(new Leaf(node, depth, proof.pieces));
    closedBound = Math.max(closedBound, proof.bound);
  }

  /** Returns the first of the two new nodes. */
  synchronized long branch(long node, int u, int v) {
    Decisions decisions = decisionsOf(node);
    require(graph.hasVertex(u) && graph.hasVertex(v), "a branch has no such vertex");
    require(
        decisions.depth() < TreeCheck.MAX_DEPTH && open.size() < TreeCheck.MAX_OPEN,
        "it is beyond the checker's limits");
    open.remove(node);
    open.put(nodes++, decisions.then(u, v, true));
    open.put(nodes++, decisions.then(u, v, false));
    certificate.accept(new Branch(node, u, v));
    return nodes - 2;
  }

  public synchronized long nodes() {
    return nodes;
  }

  synchronized long closedBound() {
    return closedBound;
  }

  /** Returns the bound that the checker finds for the finished tree. */
  public synchronized long finish() {
    require(open.isEmpty(), "a leaf is missing");
    return Math.min(closedBound, graph.positiveWeight());
  }

  private Decisions decisionsOf(long node, int depth) {
    try {
      return decisionsOf(node).first(depth);
    } catch (Refusal refusal) {
      throw new IllegalStateException("our own tree is broken: " + refusal.getMessage(), refusal);
    }
  }

  private synchronized Decisions decisionsOf(long node) {
    Decisions decisions = open.get(node);
    if (decisions == null) {
      throw new IllegalStateException("our own tree is broken: node " + node + " is not open");
    }
    return decisions;
  }

  private static void require(boolean condition, String reason) {
    if (!condition) {
      throw new IllegalStateException("our own tree is broken: " + reason);
    }
  }
}
