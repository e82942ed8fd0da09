package maxccut.bound.internal.relax;

import java.util.OptionalLong;
import maxccut.checker.internal.check.Decisions;
import maxccut.checker.internal.proof.CanonicalGraph;
import maxccut.checker.internal.proof.Pieces;

/** A best bound whose pieces go straight to the checker, and the pieces that have proved it. */
public final class KeptPieces {
  public final BestBound best;
  private Pieces pieces = Pieces.NONE;

  public KeptPieces(ScaledProblem problem) {
    CanonicalGraph graph = CheckerBridge.canonical(problem.graph);
    best =
        new BestBound(
            problem,
            (offered, deadline) -> {
              OptionalLong proved =
                  CheckerBridge.provedBound(graph, problem.c, Decisions.NONE, offered, deadline);
              if (proved.isPresent() && proved.getAsLong() < bound()) {
                pieces = offered;
              }
              return proved;
            });
  }

  public long bound() {
    return best.bound();
  }

  public Pieces pieces() {
    return pieces;
  }
}
