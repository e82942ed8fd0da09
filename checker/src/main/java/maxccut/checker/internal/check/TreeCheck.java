package maxccut.checker.internal.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.checker.internal.proof.TreeEntry.Branch;
import maxccut.checker.internal.proof.TreeEntry.Leaf;

/**
 * Follows a tree of branches and leaves on one graph, entry by entry. Every coloring lies in an
 * open node or in a closed one, so once none is open, none is worth more than the largest bound of
 * a leaf. Only the open nodes are kept.
 */
public final class TreeCheck {
  /** Our trees are a few hundred levels deep at most, and have a few thousand open nodes. */
  public static final int MAX_DEPTH = 10_000;

  public static final int MAX_OPEN = 100_000;

  private final CanonicalGraph graph;
  private final int c;
  private final BooleanSupplier timeIsUp;
  private final Map<Long, Decisions> open = new HashMap<>(Map.of(0L, Decisions.NONE));
  private long nodes = 1;
  private long bound = Long.MIN_VALUE;

  public TreeCheck(CanonicalGraph graph, int c, BooleanSupplier timeIsUp) {
    this.timeIsUp = timeIsUp;
    this.graph = graph;
    this.c = c;
  }

  public void accept(TreeEntry entry) throws Refusal {
    Decisions decisions = open.remove(entry.node());
    if (decisions == null) {
      throw new Refusal("an entry names node " + entry.node() + ", which is not open");
    }
    if (entry instanceof Leaf leaf) {
      Decisions used = decisions.first(leaf.depth());
      // Once a leaf has proved nothing, one without pieces can neither matter nor be wrong.
      if (bound < graph.roundDown(graph.positiveWeight(), c)
          || !leaf.pieces().equals(Pieces.NONE)) {
        bound = Math.max(bound, PiecesCheck.provedBound(graph, c, used, leaf.pieces(), timeIsUp));
      }
    } else {
      branch(decisions, (Branch) entry);
    }
  }

  private void branch(Decisions decisions, Branch branch) throws Refusal {
    Refusal.unless(
        graph.hasVertex(branch.u()) && graph.hasVertex(branch.v()),
        "a branch has a vertex that the graph lacks");
    Refusal.unless(
        decisions.depth() < MAX_DEPTH, "the tree is deeper than the limit of " + MAX_DEPTH);
    open.put(nodes++, decisions.then(branch.u(), branch.v(), true));
    open.put(nodes++, decisions.then(branch.u(), branch.v(), false));
    Refusal.unless(
        open.size() <= MAX_OPEN, "the tree has more open nodes than the limit of " + MAX_OPEN);
  }

  /** Returns whether no node is open, so that the tree has ended. */
  public boolean isClosed() {
    return open.isEmpty();
  }

  /** Returns the bound of the whole tree. */
  public long finish() throws Refusal {
    Refusal.unless(
        isClosed(), "a leaf is missing: the tree leaves " + open.size() + " of its nodes open");
    return Math.min(bound, graph.positiveWeight());
  }
}
