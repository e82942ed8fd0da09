package maxccut.bound.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maxccut.bound.internal.check.Restriction.Decision;
import maxccut.bound.internal.proof.Pieces;
import maxccut.bound.internal.proof.TreeEntry;
import maxccut.bound.internal.proof.TreeEntry.Branch;
import maxccut.bound.internal.proof.TreeEntry.Leaf;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Follows a certificate's tree, entry by entry. Every coloring lies in an open node or in a closed
 * one, so once none is open, none is worth more than the largest bound of a leaf. Only the open
 * nodes are kept. Safe for many threads, which may check leaves side by side.
 */
public final class TreeCheck {
  /** Our trees are a few hundred levels deep at most, and have a few thousand open nodes. */
  public static final int MAX_DEPTH = 10_000;

  public static final int MAX_OPEN = 100_000;

  /**
   * The decisions that lead to a node, last first. Nodes share them, so identity tells ancestors.
   */
  private static final class Lineage {
    final @Nullable Lineage before;
    final @Nullable Decision last;
    final int depth;

    Lineage(@Nullable Lineage before, @Nullable Decision last) {
      this.before = before;
      this.last = last;
      this.depth = before == null ? 0 : before.depth + 1;
    }

    Lineage upTo(int wanted) {
      Lineage path = this;
      while (path.depth > wanted && path.before != null) {
        path = path.before;
      }
      return path;
    }
  }

  /**
   * A bound that has been proved for a node, and so for all below it. Only this class makes one.
   */
  public static final class Checked {
    private final Lineage path;
    private final Pieces pieces;
    private final long bound;

    private Checked(Lineage path, Pieces pieces, long bound) {
      this.path = path;
      this.pieces = pieces;
      this.bound = bound;
    }

    public long bound() {
      return bound;
    }
  }

  private final WeightedGraph graph;
  private final int c;
  private final long step;
  private final Map<Long, Lineage> open = new HashMap<>(Map.of(0L, new Lineage(null, null)));
  private long nodes = 1;
  private long bound = Long.MIN_VALUE;

  public TreeCheck(WeightedGraph graph, int c) {
    this.graph = graph;
    this.c = c;
    this.step = PiecesCheck.valueStep(graph, c);
  }

  public void accept(TreeEntry entry) throws Refusal {
    if (entry instanceof Leaf leaf) {
      close(leaf.node(), check(leaf, Deadline.never()));
    } else {
      branch((Branch) entry);
    }
  }

  /** Returns the first of the two nodes that this opens. */
  public synchronized long branch(Branch branch) throws Refusal {
    Lineage path = pathOf(branch.node());
    Refusal.unless(
        Math.min(branch.u(), branch.v()) >= 0
            && Math.max(branch.u(), branch.v()) < graph.vertexCount(),
        "a branch has a vertex that the graph lacks");
    Refusal.unless(path.depth < MAX_DEPTH, "the tree is deeper than the limit of " + MAX_DEPTH);
    Refusal.unless(
        open.size() < MAX_OPEN, "the tree has more open nodes than the limit of " + MAX_OPEN);
    open.remove(branch.node());
    open.put(nodes++, new Lineage(path, new Decision(branch.u(), branch.v(), true)));
    open.put(nodes++, new Lineage(path, new Decision(branch.u(), branch.v(), false)));
    return nodes - 2;
  }

  /** Checks a leaf's pieces, and leaves its node open. */
  public Checked check(Leaf leaf, Deadline deadline) throws Refusal {
    Lineage path = pathOf(leaf.node()).upTo(leaf.depth());
    Refusal.unless(path.depth == leaf.depth(), "a leaf uses more decisions than lead to it");
    List<Decision> decisions = new ArrayList<>();
    for (Lineage at = path; at != null && at.last != null; at = at.before) {
      decisions.add(at.last);
    }
    Collections.reverse(decisions);
    long proved =
        PiecesCheck.provedBound(Restriction.of(graph, c, decisions), c, leaf.pieces(), deadline);
    return new Checked(path, leaf.pieces(), proved - Math.floorMod(proved, step));
  }

  /**
   * Closes a node with what was proved for it or an ancestor, and returns the entry that says so.
   */
  @SuppressWarnings("ReferenceEquality")
  public synchronized Leaf close(long node, Checked checked) throws Refusal {
    Refusal.unless(
        pathOf(node).upTo(checked.path.depth) == checked.path, "a leaf belongs to another node");
    open.remove(node);
    bound = Math.max(bound, checked.bound);
    return new Leaf(node, checked.path.depth, checked.pieces);
  }

  /** Returns the bound of the whole tree. */
  public synchronized long finish() throws Refusal {
    Refusal.unless(
        open.isEmpty(), "a leaf is missing: the tree leaves " + open.size() + " of its nodes open");
    return Math.min(bound, graph.positiveWeight());
  }

  private synchronized Lineage pathOf(long node) throws Refusal {
    Lineage path = open.get(node);
    if (path == null) {
      throw new Refusal("an entry names node " + node + ", which is not open");
    }
    return path;
  }
}
