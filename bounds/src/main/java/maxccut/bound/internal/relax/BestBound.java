package maxccut.bound.internal.relax;

import java.util.OptionalLong;
import maxccut.checker.internal.proof.Pieces;
import maxccut.search.Deadline;

/** The best bound so far. It changes only through the checker, whatever an optimizer believes. */
public final class BestBound {
  /** Returns the bound that the checker finds for some pieces, or nothing if it refuses them. */
  public interface Check {
    OptionalLong provedBound(Pieces pieces, Deadline deadline);
  }

  private final ScaledProblem instance;
  private final Check check;

  private long bound;

  public BestBound(ScaledProblem instance, Check check) {
    this.check = check;
    this.instance = instance;

    long step = CheckerBridge.valueStep(instance.graph, instance.c);
    bound = instance.graph.positiveWeight() / step * step;
  }

  public long bound() {
    return bound;
  }

  /** Tells whether a relaxation of this value, in the optimizers' scale, would lower the bound. */
  public boolean improvedBy(double relaxed) {
    return instance.toValue(relaxed) < (double) bound;
  }

  /** Has pieces checked, and keeps their bound if it is lower. Returns whether they prove any. */
  public boolean offer(Pieces candidate, Deadline deadline) {
    OptionalLong proved = check.provedBound(candidate, deadline);
    if (proved.orElse(bound) < bound) {
      bound = proved.getAsLong();
    }
    return proved.isPresent();
  }
}
