package maxccut.bound;

import java.util.ArrayList;
import java.util.List;
import maxccut.bound.internal.blocks.BlockBounds;
import maxccut.bound.internal.blocks.Decomposition;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.internal.Stopwatch;
import maxccut.internal.presolve.Presolved;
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
 * <p>Presolve shrinks the graph and cuts it into blocks. A narrow block is solved exactly. Any
 * other gets cycles and patches, or the semidefinite relaxation with ever more inequalities, or
 * both. {@link Prover} also finds a coloring, and branches.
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
    Presolved presolved = Decomposition.presolve(graph, c, deadline);
    List<ProofEntry> entries = new ArrayList<>();
    BlockBounds blocks = new BlockBounds(new Decomposition(graph, c, presolved, entries::add));
    StopReason reason = blocks.run(deadline) ? StopReason.COMPLETED : deadline.stopReason();
    long bound = blocks.finish();
    List<String> methods = new ArrayList<>(blocks.methods());
    if (!presolved.steps().isEmpty()) {
      methods.add(0, "presolve");
    }
    return new BoundResult(
        new Certificate(Sha256.of(graph), c, bound, entries),
        methods.isEmpty() ? "trivial" : String.join("+", methods),
        blocks.notice(),
        reason,
        stopwatch.seconds());
  }
}
