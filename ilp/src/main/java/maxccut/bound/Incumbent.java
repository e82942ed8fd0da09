package maxccut.bound;

import java.util.ArrayList;
import java.util.List;
import maxccut.bound.Certificate.Pieces;
import maxccut.internal.Sha256;
import maxccut.search.Deadline;

/** The best bound so far. It changes only through the checker, whatever an optimizer believes. */
final class Incumbent {
  private final Instance instance;
  private final String graphSha256;
  private Pieces pieces = Pieces.NONE;
  private long bound;

  Incumbent(Instance instance) {
    this.instance = instance;
    graphSha256 = Sha256.of(instance.graph);
    long step = Checker.valueStep(instance.graph, instance.c);
    bound = instance.graph.positiveWeight() / step * step;
  }

  long bound() {
    return bound;
  }

  /** Tells whether a relaxation of this value, in the optimizers' scale, would lower the bound. */
  boolean improvedBy(double relaxed) {
    return instance.toValue(relaxed) < (double) bound;
  }

  /** Keeps the pieces if they prove a lower bound. Returns whether they prove any. */
  boolean offer(Pieces candidate, Deadline deadline) {
    try {
      long proved = Checker.provedBound(instance.graph, instance.c, candidate, deadline);
      if (proved < bound) {
        bound = proved;
        pieces = candidate;
      }
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  Certificate certificate() {
    return new Certificate(graphSha256, instance.c, bound, pieces);
  }

  String method() {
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
