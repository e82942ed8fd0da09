package maxccut.bound.internal.tree;

import static maxccut.bound.internal.tree.TreeTuning.*;

import java.util.Arrays;
import maxccut.checker.internal.check.TreeCheck;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/**
 * Branches on very heavy edges, such as users add for "must" and "must not", before a relaxation
 * sees them. Beside such a weight, single precision loses all the others.
 *
 * <p>An edge is <em>forced</em> if a coloring that goes against it, and gets all else, is still no
 * better than the best one. The child that does so is closed by its positive weights. In the other,
 * the edge is contracted, or its ends are an apart pair, whose weight {@link LightGraph} takes out.
 */
final class ForcedEdges {

  /** Leaves half of the depth that the checker allows to the search. */
  private static final int MOST_DEPTH = TreeCheck.MAX_DEPTH / 2;

  private final IntList heavyEnds = new IntList();

  ForcedEdges(WeightedGraph graph) {
    long limit = lightLimit(graph);
    graph.forEachEdge(
        (u, v, weight) -> {
          if (Math.abs(weight) > limit) {
            heavyEnds.add(u);
            heavyEnds.add(v);
          }
        });
  }

  /** Returns the largest absolute weight that is not heavy. */
  static long lightLimit(WeightedGraph graph) {
    long[] sizes = new long[2 * graph.edgeCount()];
    Arrays.setAll(sizes, arc -> Math.abs(graph.weight(arc)));
    Arrays.sort(sizes);
    long quartile = sizes.length == 0 ? 0 : sizes[sizes.length / 4];
    return HEAVY_FACTOR * Math.min(quartile, WeightedGraph.MAX_TOTAL_WEIGHT / HEAVY_FACTOR);
  }

  /** Returns the one descendant that is left open, or the node itself if no edge is forced. */
  TreeNode follow(TreeNode start, Deadline deadline) {
    if (heavyEnds.isEmpty()) {
      return start;
    }
    TreeNode node = start;
    WeightedGraph graph = node.problem.graph();
    for (int end = 0; end < heavyEnds.size(); end += 2) {
      Subproblem problem = node.problem;
      int u = problem.vertexOf(heavyEnds.get(end));
      int v = problem.vertexOf(heavyEnds.get(end + 1));
      long weight = graph.weightBetween(u, v);
      long slack = problem.constant + graph.positiveWeight() - node.goal.value();
      if (slack <= 0 || problem.depth >= MOST_DEPTH || deadline.expired()) {
        break;
      }
      if (Math.abs(weight) >= slack && !problem.apartFrom(u).get(v)) {
        node = decide(node, Math.min(u, v), Math.max(u, v), weight < 0);
        graph = node.problem.size() < problem.size() ? node.problem.graph() : graph;
      }
    }
    return node;
  }

  private static TreeNode decide(TreeNode node, int kept, int gone, boolean same) {
    TreeNode[] children = node.branch(kept, gone);
    TreeNode wrong = children[same ? 1 : 0];
    wrong.offer(Pieces.NONE, Deadline.never());
    node.tree.close(wrong.number, wrong.proof());
    TreeNode right = children[same ? 0 : 1];
    if (right.problem.size() < node.problem.size()) {
      right.offer(Pieces.NONE, Deadline.never());
    }
    return right;
  }
}
