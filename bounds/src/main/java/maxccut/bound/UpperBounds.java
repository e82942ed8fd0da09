package maxccut.bound;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import maxccut.bound.internal.blocks.BlockProofs;
import maxccut.bound.internal.blocks.BlockProofs.WholeProof;
import maxccut.bound.internal.blocks.Decomposition;
import maxccut.bound.internal.blocks.GapTolerance;
import maxccut.bound.internal.blocks.HurriedProof;
import maxccut.bound.internal.relax.TimeShares;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.ProofEntry;
import maxccut.checker.internal.proof.ProofEntry.InBlock;
import maxccut.checker.internal.proof.TreeEntry.Leaf;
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
 * both. They take turns as in {@link Prover}, which also finds a coloring, and branches.
 */
public final class UpperBounds {

  private static final String NO_MATRIX =
      "the graph is too large to factor within this time and memory, so the bound does"
          + " without the semidefinite relaxation; it is proved, but may be weak";

  /** The share of the time in which a huge graph is searched for cycles. */
  private static final double HURRIED_SHARE = 0.7;

  private UpperBounds() {}

  /**
   * Returns the best bound that can be proved by the deadline, on one thread. It is never above the
   * sum of the positive weights. Returns earlier once more time would gain next to nothing.
   *
   * @throws IllegalArgumentException if {@code c < 2}
   */
  public static BoundResult compute(WeightedGraph graph, int c, Deadline limit) {
    Deadline deadline = limit.orInterrupt();
    if (c < 2) {
      throw new IllegalArgumentException("at least 2 colors are needed, not " + c);
    }
    Stopwatch stopwatch = new Stopwatch();
    if (HurriedProof.isNeeded(graph, deadline)) {
      String hash = Sha256.of(graph);
      HurriedProof proof = HurriedProof.of(graph, c, HURRIED_SHARE, deadline);
      List<ProofEntry> leaf = List.of(proof.leaf());
      return new BoundResult(
          new Certificate(hash, c, proof.bound(), leaf),
          method(false, leaf),
          Optional.of(NO_MATRIX),
          deadline.stopReason(),
          stopwatch.seconds());
    }
    Presolved presolved = Decomposition.presolve(graph, c, deadline);
    List<ProofEntry> entries = new ArrayList<>();
    // A check that has passed its last look at the clock must still end in time.
    Deadline working = TimeShares.beforeChecking(deadline, graph.edgeCount(), 0);
    WholeProof proof =
        new BlockProofs(
                new Decomposition(graph, c, presolved, entries::add),
                false,
                Optional.empty(),
                (value, bound) -> {})
            .run(1, 1, GapTolerance.NONE, 0, working);
    StopReason reason = proof.closed() ? StopReason.COMPLETED : deadline.stopReason();

    return new BoundResult(
        new Certificate(Sha256.of(graph), c, proof.bound(), entries),
        method(!presolved.steps().isEmpty(), entries),
        Optional.of(NO_MATRIX)
            .filter(line -> proof.lacksMatrix() && reason != StopReason.INTERRUPTED),
        reason,
        stopwatch.seconds());
  }

  private static String method(boolean presolved, List<ProofEntry> entries) {
    List<Pieces> leaves =
        entries.stream()
            .map(entry -> entry instanceof InBlock inner ? inner.entry() : entry)
            .flatMap(
                entry -> entry instanceof Leaf leaf ? Stream.of(leaf.pieces()) : Stream.empty())
            .toList();
    Map<String, Boolean> used = new LinkedHashMap<>();
    used.put("presolve", presolved);
    used.put("sdp", leaves.stream().anyMatch(leaf -> leaf.matrix() != null));
    used.put("hypermetric", leaves.stream().anyMatch(leaf -> !leaf.inequalities().isEmpty()));
    used.put("cycles", leaves.stream().anyMatch(leaf -> !leaf.cycles().isEmpty()));
    used.put("patches", leaves.stream().anyMatch(leaf -> !leaf.patches().isEmpty()));
    used.values().removeIf(occurs -> !occurs);
    return used.isEmpty() ? "trivial" : String.join("+", used.keySet());
  }
}
