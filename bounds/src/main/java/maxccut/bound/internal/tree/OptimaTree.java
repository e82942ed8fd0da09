package maxccut.bound.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import maxccut.bound.internal.tree.BranchAndBound.TreeLimits;
import maxccut.bound.internal.tree.NodeRelaxation.Branching;
import maxccut.bound.internal.tree.OpenNodes.OpenNode;
import maxccut.checker.internal.check.TreeCheck;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * Visits every coloring that is worth as much as a known one, up to the names of the colors. It is
 * branch and bound that closes no tie, and tries all colorings of a small node. It goes depth
 * first, and can be paused.
 */
public final class OptimaTree {
  /** Trying so many partial colorings takes about as long as a few rounds of a relaxation. */
  private static final int MOST_TRIES = 4000;

  /** A node with a tie creeps toward its goal for ever, and so must branch after so many rounds. */
  private static final int MOST_ROUNDS = 12;

  private static final int MOST_ROOT_ROUNDS = 60;

  /** A larger node is never small enough, and the stack would not take it. */
  private static final int MOST_VERTICES_TO_TRY = 3000;

  private final Deque<OpenNode> open = new ArrayDeque<>();
  private final long value;
  private final int mostWaiting;
  private final Consumer<int[]> listener;
  private double rootEstimate = Double.POSITIVE_INFINITY;

  public OptimaTree(
      WeightedGraph graph,
      Coloring known,
      NodeRelaxation.Starter start,
      double nodeBytes,
      Consumer<int[]> listener) {
    this.value = graph.value(known);
    this.listener = listener;
    this.mostWaiting = TreeLimits.forNodesOf(2 * nodeBytes).mostWaiting();
    ProofTree tree = new ProofTree(graph, known.colorCount(), entry -> {});
    TreeNode root =
        new TreeNode(
            0,
            Subproblem.whole(graph, known.colorCount()),
            BoundGoal.keepingTies(graph, known),
            tree,
            tree.trivialProof());
    open.push(new OpenNode(root, start, 0));
  }

  public boolean isDone() {
    return open.isEmpty();
  }

  /** Returns about the bound that its root has reached. */
  public double rootEstimate() {
    return rootEstimate;
  }

  /** Returns whether it has grown too deep to go on. */
  public boolean isStuck() {
    return !isDone()
        && (open.size() >= mostWaiting
            || open.getFirst().node().problem.depth == TreeCheck.MAX_DEPTH);
  }

  /** Works on one node. */
  public void step(Deadline deadline) {
    OpenNode task = open.pop();
    TreeNode node = task.node();
    boolean done = node.isClosed() || visitAll(node.problem);
    if (!done) {
      ExactLeaves.offer(node, 0, deadline);
    }
    if (!done && !node.isClosed()) {
      NodeRelaxation relaxation = task.start().on(node);
      for (int round = 1;
          relaxation.tighten(deadline)
              && !node.isClosed()
              && round < (node.number == 0 ? MOST_ROOT_ROUNDS : MOST_ROUNDS)
              && !deadline.expired();
          round++) {
        // Each round offers its proof to the node.
      }
      if (!node.isClosed()) {
        rootEstimate = node.number == 0 ? relaxation.estimate() : rootEstimate;
        Branching split = relaxation.split();
        TreeNode[] children = node.branch(split.kept(), split.gone());
        open.push(new OpenNode(children[1], split.different(), 0));
        open.push(new OpenNode(children[0], split.same(), 0));
        return;
      }
    }
    node.tree.close(node.number, node.proof());
  }

  /** Returns false, and tells the listener nothing, if a node has too many colorings to try. */
  private boolean visitAll(Subproblem problem) {
    if (problem.size() > MOST_VERTICES_TO_TRY) {
      return false;
    }
    Exhaustion all = new Exhaustion(problem);
    boolean done = all.extend(0, 0, problem.constant + all.graph.positiveWeight() - value);
    if (done) {
      all.found.forEach(colors -> listener.accept(problem.expand(colors)));
    }
    return done;
  }

  private static final class Exhaustion {
    final Subproblem problem;
    final WeightedGraph graph;
    final List<int[]> found = new ArrayList<>();
    private final int[] colors;
    private int triesLeft;

    Exhaustion(Subproblem problem) {
      this.problem = problem;
      graph = problem.graph();
      colors = new int[problem.size()];
      triesLeft = MOST_TRIES + colors.length;
    }

    /** Takes the weight that may still be lost, and returns false once the tries are used up. */
    boolean extend(int v, int used, long spare) {
      if (v == colors.length) {
        found.add(colors.clone());
        return true;
      }
      long[] left = new long[Math.min(used + 1, problem.c)];
      long afterAttracting = spare;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.head(arc) < v; arc++) {
        left[colors[graph.head(arc)]] -= graph.weight(arc);
        afterAttracting += Math.min(0, graph.weight(arc));
      }
      BitSet barred = new BitSet();
      problem.apartFrom(v).stream().takeWhile(u -> u < v).forEach(u -> barred.set(colors[u]));
      for (int color = 0; color < left.length; color++) {
        colors[v] = color;
        long rest = afterAttracting + left[color];
        if (rest >= 0
            && !barred.get(color)
            && (--triesLeft < 0 || !extend(v + 1, Math.max(used, color + 1), rest))) {
          return false;
        }
      }
      return true;
    }
  }
}
