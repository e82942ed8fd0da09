package maxccut.bound.internal.tree;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import maxccut.bound.internal.tree.NodeRelaxation.Branching;
import maxccut.bound.internal.tree.OpenNodes.OpenNode;
import maxccut.bound.internal.tree.ProofTree.Checked;
import maxccut.checker.internal.check.TreeCheck;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.Crew;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Splits the colorings by whether two vertices have the same color, until the {@link
 * NodeRelaxation} of each part meets the {@link BoundGoal}. It can be paused, and may take
 * exponential time.
 */
public final class BranchAndBound {
  /**
   * What the search may use.
   *
   * @param bestFirst so many nodes may wait from the start before the deepest goes first
   * @param mostWaiting with so many it halts, as they would not fit in memory
   * @param mostColorings a node with at most so many colorings is closed by trying them all
   * @param nodeBytes about what a waiting node holds
   */
  public record TreeLimits(int bestFirst, int mostWaiting, double mostColorings, double nodeBytes) {
    /** Trying so many colorings takes about as long as a round of a relaxation. */
    private static final double FEW_COLORINGS = 5000;

    /** At a stop each waiting node writes a proof, and those should not take more than this. */
    private static final double BEST_FIRST_BYTES = 2e7;

    private static final int MOST_BEST_FIRST = 200;

    /** The search halts where its root would branch. */
    public static final TreeLimits ROOT_ALONE = new TreeLimits(0, 0, 0, 0);

    /** Returns limits for nodes that each hold about so much memory. */
    public static TreeLimits forNodesOf(double bytes) {
      double fitting = (double) Runtime.getRuntime().maxMemory() / 4 / bytes;
      int most = (int) Math.max(4, Math.min(fitting, TreeCheck.MAX_DEPTH));
      return new TreeLimits(
          (int) Math.min(MOST_BEST_FIRST, BEST_FIRST_BYTES / bytes), most, FEW_COLORINGS, bytes);
    }
  }

  private final ProofTree tree;
  private final TreeLimits limits;
  private final LongConsumer onBound;
  private final OpenNodes open;
  private final AtomicLong rounds = new AtomicLong();
  private final NodeRelaxation.Starter start;
  private final @Nullable ForcedEdges forced;

  /**
   * Starts at the root.
   *
   * @param onBound hears of bounds on the whole graph, from any thread
   */
  public BranchAndBound(
      WeightedGraph graph,
      ProofTree tree,
      BoundGoal goal,
      NodeRelaxation.Starter start,
      TreeLimits limits,
      LongConsumer onBound) {
    this.tree = tree;
    this.limits = limits;
    this.onBound = onBound;
    this.open = new OpenNodes(limits);
    this.start = start;
    this.forced = start.suitsAnyNode() ? new ForcedEdges(graph) : null;
    Checked rootProof = tree.trivialProof();
    Subproblem whole = Subproblem.whole(graph, goal.best().coloring().colorCount());
    open.add(new OpenNode(new TreeNode(0, whole, goal, tree, rootProof), start, 0));
  }

  /**
   * Works until all nodes are closed, or until the first end of a round after the pause.
   *
   * @param deadline ends the work at once
   */
  public void advance(int threads, BooleanSupplier pause, Deadline deadline) {
    if (threads == 1) {
      work(pause, deadline);
      return;
    }
    try (Crew crew = new Crew(threads)) {
      crew.run(threads, thread -> work(pause, deadline));
    }
  }

  /** Returns the rounds of all nodes so far. */
  public long rounds() {
    return rounds.get();
  }

  /** Returns whether no node is left, or too many. */
  public boolean hasEnded() {
    return open.size() == 0 || open.isHalted();
  }

  /** Returns the bound that {@link #finish} would give. */
  public long bound() {
    // In this order, a node that closes meanwhile is seen in at least one of the two.
    long highest = open.highestBound();
    return Math.max(highest, tree.closedBound());
  }

  /** Returns about how much memory the proofs of the open nodes take. */
  public double openBytes() {
    return open.size() * limits.nodeBytes;
  }

  /**
   * Closes the nodes that are still open, each with an ancestor's proof if it has none.
   *
   * @param ofRoot takes the place of any weaker proof
   */
  public void finish(Checked ofRoot) {
    for (OpenNode waiting : open.waiting()) {
      Checked own = waiting.node().proof();
      tree.close(waiting.node().number, own.bound() <= ofRoot.bound() ? own : ofRoot);
    }
  }

  private void work(BooleanSupplier pause, Deadline deadline) {
    BooleanSupplier stop = () -> pause.getAsBoolean() || deadline.expired();
    try {
      for (OpenNode task = open.take(stop); task != null; task = open.take(stop)) {
        process(task, stop, deadline);
        open.finish(task.node());
        onBound.accept(bound());
      }
    } catch (RuntimeException | Error e) {
      open.halt();
      throw e;
    }
  }

  private void process(OpenNode task, BooleanSupplier pause, Deadline deadline) {
    TreeNode node = task.node();
    if (!node.isClosed()) {
      ExactLeaves.offer(node, limits.mostColorings, deadline);
    }
    if (node.isClosed()) {
      tree.close(node.number, node.proof());
      return;
    }
    TreeNode below = forced == null ? node : forced.follow(node, deadline);
    if (below.number != node.number) {
      // At once, or a short first turn would end with next to no bound.
      process(new OpenNode(below, start, task.estimate()), pause, deadline);
      return;
    }
    NodeRelaxation relaxation = task.start().on(node);
    boolean promising;
    do {
      promising = relaxation.tighten(deadline);
      rounds.incrementAndGet();
    } while (promising && !node.isClosed() && !pause.getAsBoolean());
    boolean interim = node.problem.depth == 0 ? relaxation.isWorthProving() : relaxation.isFresh();
    if (!node.isClosed() && (!promising || interim)) {
      relaxation.prove(deadline);
    }
    if (node.isClosed()) {
      tree.close(node.number, node.proof());
    } else if (promising || deadline.expired()) {
      open.add(new OpenNode(node, same -> relaxation, task.estimate()));
    } else if (open.size() >= limits.mostWaiting || node.problem.depth == TreeCheck.MAX_DEPTH) {
      open.add(task);
      open.halt();
    } else {
      branch(node, relaxation);
    }
  }

  private void branch(TreeNode node, NodeRelaxation relaxation) {
    double estimate = relaxation.estimate();
    Branching split = relaxation.split();
    TreeNode[] children = node.branch(split.kept(), split.gone());
    open.add(new OpenNode(children[0], split.same(), estimate));
    open.add(new OpenNode(children[1], split.different(), estimate));
  }
}
