package maxccut.heuristic.internal;

import java.util.function.Consumer;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;

/** The best coloring offered so far, judged by the exact weights. */
public final class Incumbent {
  private final WeightedGraph graph;
  private final int c;
  private final Consumer<Incumbent> onImprovement;
  private Coloring best;
  private long value;

  public Incumbent(WeightedGraph graph, Coloring start, Consumer<Incumbent> onImprovement) {
    this.graph = graph;
    this.c = start.colorCount();
    this.onImprovement = onImprovement;
    this.best = start;
    this.value = graph.value(start);
  }

  /** Keeps the colors if they are the best so far, and returns their value. */
  public long offer(int[] colors) {
    Coloring coloring = Coloring.of(c, colors);
    long offered = graph.value(coloring);
    if (offered > value) {
      best = coloring;
      value = offered;
      onImprovement.accept(this);
    }
    return offered;
  }

  public Coloring coloring() {
    return best;
  }

  public long value() {
    return value;
  }

  /** Returns whether it cuts every positive edge and no negative one. */
  public boolean isPerfect() {
    return value == graph.positiveWeight();
  }
}
