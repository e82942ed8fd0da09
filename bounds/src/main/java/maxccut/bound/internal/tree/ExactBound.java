package maxccut.bound.internal.tree;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import maxccut.bound.internal.patches.SweepOrder;
import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/** The whole graph as one patch, which the checker solves. */
public final class ExactBound {
  /** Finding a narrow order takes time quadratic in the vertices, also where there is none. */
  private static final int MOST_VERTICES = 2000;

  /** The checker gets through so many states in about a third of a second. */
  private static final double MOST_STATES = 3e7;

  /** The greedy order depends on where it starts, and several starts find a narrower one. */
  private static final int ORDERS_TRIED = 8;

  private ExactBound() {}

  /** Offers the optimum if the graph is narrow enough, and returns whether that was accepted. */
  public static boolean offer(ScaledProblem problem, BestBound best, Deadline deadline) {
    return problem.n <= MOST_VERTICES
        && SweepOrder.find(problem.graph, problem.c, ORDERS_TRIED, MOST_STATES / 8, MOST_STATES)
            .map(order -> best.offer(whole(problem.graph, order), deadline))
            .orElse(false);
  }

  static Pieces whole(WeightedGraph graph, int[] order) {
    LongStream.Builder weights = LongStream.builder();
    graph.forEachEdge((u, v, weight) -> weights.add(weight));
    Patch patch =
        new Patch(
            order, IntStream.range(0, graph.edgeCount()).toArray(), weights.build().toArray());
    return new Pieces(0, List.of(), List.of(patch), null);
  }
}
