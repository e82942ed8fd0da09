package maxccut.bound;

import maxccut.bound.internal.relax.BestBound;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.bound.internal.strategy.BoundSearch;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/**
 * Proves upper bounds for Max c-Cut.
 *
 * <pre>{@code
 * BoundResult result = UpperBounds.compute(graph, 3, Deadline.after(Duration.ofSeconds(60)));
 * Verdict verdict = Checker.check(graph, 3, result.certificate());
 * }</pre>
 *
 * <p>A narrow graph is solved exactly. Any other gets cycles and patches, or the semidefinite
 * relaxation with ever more inequalities, or both. {@link Prover} also finds a coloring, and
 * branches.
 */
public final class UpperBounds {
  private UpperBounds() {}

  /**
   * Returns the best bound that can be proved by the deadline, on one thread. It is never above the
   * sum of the positive weights. Returns earlier once more time would gain next to nothing.
   *
   * @throws IllegalArgumentException if {@code c < 2}
   */
  public static BoundResult compute(WeightedGraph graph, int c, Deadline deadline) {
    if (c < 2) {
      throw new IllegalArgumentException("at least 2 colors are needed, not " + c);
    }
    Stopwatch stopwatch = new Stopwatch();
    ScaledProblem problem = new ScaledProblem(graph, c);
    BestBound best = new BestBound(problem);
    BoundSearch search = new BoundSearch(problem, best, () -> 0, deadline);
    StopReason reason =
        search.solveExactly() || search.relax() ? StopReason.COMPLETED : deadline.stopReason();
    return new BoundResult(
        new Certificate(Sha256.of(graph), c, best.bound(), best.pieces()),
        best.method(),
        search.notice(),
        reason,
        stopwatch.seconds());
  }
}
