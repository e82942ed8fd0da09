package maxccut.bound.internal.relax;

import java.util.OptionalLong;
import maxccut.checker.internal.check.Decisions;
import maxccut.checker.internal.check.PiecesCheck;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.CanonicalGraph.EdgeCollector;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/** Takes the optimizers' graphs and pieces to the checker, which knows none of their types. */
public final class CheckerBridge {
  private CheckerBridge() {}

  /** Returns the graph as the checker holds it, with the same numbers, in linear time. */
  public static CanonicalGraph canonical(WeightedGraph graph) {
    EdgeCollector edges = new EdgeCollector(graph.vertexCount());
    graph.forEachEdge(edges::add);
    return edges.build();
  }

  /** Returns a number that divides every c-coloring's value, in linear time. */
  public static long valueStep(WeightedGraph graph, int c) {
    return canonical(graph).valueStep(c);
  }

  /**
   * Returns the bound that an optimizer's pieces prove, or nothing if the checker refuses them.
   *
   * <p>Time and memory may run out, and a matrix is only estimated to be definite. Any other
   * refusal is the optimizer's bug. It costs a user no more than that bound, but fails a test,
   * where assertions are on.
   */
  public static OptionalLong provedBound(
      CanonicalGraph graph, int c, Decisions decisions, Pieces pieces, Deadline deadline) {
    try {
      return OptionalLong.of(
          PiecesCheck.provedBound(graph, c, decisions, pieces, deadline::expired));
    } catch (Refusal refusal) {
      assert refusal.obstacle() != Refusal.Obstacle.FLAW
          : "the checker refused our own pieces: " + refusal.getMessage();
      return OptionalLong.empty();
    }
  }
}
