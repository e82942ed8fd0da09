package maxccut.bound.internal.relax;

import java.util.ArrayList;
import java.util.List;
import maxccut.bound.internal.check.PiecesCheck;
import maxccut.bound.internal.check.Refusal;
import maxccut.bound.internal.proof.Pieces;
import maxccut.search.Deadline;

/** The best bound so far. It changes only through the checker, whatever an optimizer believes. */
public final class BestBound {
  private final ScaledProblem instance;

  private Pieces pieces = Pieces.NONE;
  private long bound;

  public BestBound(ScaledProblem instance) {
    this.instance = instance;

    long step = PiecesCheck.valueStep(instance.graph, instance.c);
    bound = instance.graph.positiveWeight() / step * step;
  }

  public long bound() {
    return bound;
  }

  /** Tells whether a relaxation of this value, in the optimizers' scale, would lower the bound. */
  public boolean improvedBy(double relaxed) {
    return instance.toValue(relaxed) < (double) bound;
  }

  /** Keeps the pieces if they prove a lower bound. Returns whether they prove any. */
  public boolean offer(Pieces candidate, Deadline deadline) {
    try {
      long proved = PiecesCheck.provedBound(instance.graph, instance.c, candidate, deadline);
      if (proved < bound) {
        bound = proved;
        pieces = candidate;
      }
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  public Pieces pieces() {
    return pieces;
  }

  public String method() {
    List<String> kinds = new ArrayList<>();
    if (pieces.matrix() != null) {
      kinds.add("sdp");
    }
    if (!pieces.cycles().isEmpty()) {
      kinds.add("cycles");
    }
    if (!pieces.patches().isEmpty()) {
      kinds.add("patches");
    }
    return kinds.isEmpty() ? "trivial" : String.join("+", kinds);
  }
}
