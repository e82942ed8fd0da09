package maxccut.bound.internal.tree;

import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;

/** How low a bound must get: to the best coloring's value, plus the gap that is allowed. */
public final class BoundGoal {
  private final BestColoring best;
  private final long step;
  private volatile long gap;
  private long ceiling = Long.MAX_VALUE;

  public BoundGoal(WeightedGraph graph, BestColoring best) {
    this.best = best;
    this.step = CheckerBridge.valueStep(graph, best.coloring().colorCount());
  }

  /** Returns a goal that leaves every coloring open that is as good as this one. */
  static BoundGoal keepingTies(WeightedGraph graph, Coloring known) {
    BoundGoal goal = new BoundGoal(graph, new BestColoring(graph, known, value -> {}));
    goal.ceiling = goal.best.value() - goal.step;
    return goal;
  }

  public BestColoring best() {
    return best;
  }

  /** Returns a number that divides every coloring's value. */
  public long step() {
    return step;
  }

  /** Any thread may call this. */
  public void allowGap(long allowed) {
    gap = Math.max(0, Math.min(allowed, 2 * WeightedGraph.MAX_TOTAL_WEIGHT));
  }

  /** Returns the highest bound that is low enough. */
  public long value() {
    return Math.min(ceiling, best.value() + gap / step * step);
  }

  public boolean isMetBy(long bound) {
    return bound <= value();
  }

  /** Returns the lowest value that a proof must still rule out. */
  long firstOpenValue() {
    return value() + step;
  }
}
