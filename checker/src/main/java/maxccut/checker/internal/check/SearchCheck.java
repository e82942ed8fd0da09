package maxccut.checker.internal.check;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.ColorTree;
import maxccut.checker.internal.proof.Refusal;

/**
 * Follows a search over the colors, one node at a time. A prover may steer it while it searches, so
 * that nothing is done twice. A certificate steers it by a {@link ColorTree}.
 */
public final class SearchCheck {
  /** A vertex's colors are the bits of an int. */
  public static final int MAX_COLORS = 30;

  /** Explaining a core takes a call for each vertex. */
  public static final int MAX_VERTICES = 2000;

  private final PartialColoring node;
  private final CoreBound cores;
  private long loss;
  private int[] branches = new int[16];
  private int count;
  private boolean done;

  /**
   * Starts at the root, to show that every coloring loses so much of the positive weights.
   *
   * @param onCoreVertex hears of the vertices of each core
   */
  public SearchCheck(CanonicalGraph graph, int c, long loss, IntConsumer onCoreVertex)
      throws Refusal {
    Refusal.unless(
        c <= MAX_COLORS && graph.vertexCount() <= MAX_VERTICES,
        "a search has more than " + MAX_COLORS + " colors or " + MAX_VERTICES + " vertices");
    Refusal.unless(loss >= 0, "a search has a negative loss");
    this.loss = loss;
    node = new PartialColoring(graph, c);
    cores = new CoreBound(node, onCoreVertex);
  }

  /** Returns the bound that a whole search proves. */
  static long provedBound(CanonicalGraph graph, int c, ColorTree tree, BooleanSupplier timeIsUp)
      throws Refusal {
    SearchCheck check = new SearchCheck(graph, c, tree.loss(), v -> {});
    for (int v : tree.branches()) {
      Refusal.ifTimeIsUp(timeIsUp);
      if (v == ColorTree.LEAF) {
        Refusal.unless(check.close(timeIsUp), "a leaf of a search loses less than is claimed");
      } else {
        check.branch(v);
      }
    }
    return check.bound();
  }

  public PartialColoring node() {
    return node;
  }

  public long loss() {
    return loss;
  }

  /** Claims less. The leaves so far still hold, as the loss only tells where their cores stop. */
  public void lowerTo(long less) {
    loss = Math.min(loss, Math.max(0, less));
  }

  /**
   * Makes the node a leaf if its cores reach the loss, and returns whether they do. After a refusal
   * this object is of no further use.
   */
  public boolean close(BooleanSupplier timeIsUp) throws Refusal {
    Refusal.unless(!done, "a search goes on after its end");
    if (!cores.reaches(loss, timeIsUp)) {
      return false;
    }
    note(ColorTree.LEAF);
    done = !node.next();
    return true;
  }

  public void branch(int v) throws Refusal {
    Refusal.unless(!done, "a search goes on after its end");
    Refusal.unless(
        node.graph.hasVertex(v) && node.isFree(v), "a search colors a vertex that is not free");
    note(v);
    node.branch(v);
  }

  private void note(int branch) {
    branches = count < branches.length ? branches : Arrays.copyOf(branches, 2 * count);
    branches[count++] = branch;
  }

  public boolean isDone() {
    return done;
  }

  public int nodeCount() {
    return count;
  }

  public ColorTree tree() {
    return new ColorTree(loss, Arrays.copyOf(branches, count));
  }

  /** Returns the bound on all colorings, once no node is left. */
  public long bound() throws Refusal {
    Refusal.unless(done, "a leaf of a search is missing");
    return node.graph.roundDown(node.graph.positiveWeight() - loss, node.c);
  }
}
