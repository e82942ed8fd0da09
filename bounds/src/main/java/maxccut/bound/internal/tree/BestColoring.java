package maxccut.bound.internal.tree;

import java.util.function.LongConsumer;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.ColoringState;

/** The best coloring so far, for many threads. */
public final class BestColoring {
  private final WeightedGraph graph;
  private final LongConsumer onImprovement;
  private volatile Coloring coloring;
  private volatile long value;

  public BestColoring(WeightedGraph graph, Coloring start, LongConsumer onImprovement) {
    this.graph = graph;
    this.onImprovement = onImprovement;
    this.coloring = start;
    this.value = graph.value(start);
  }

  public Coloring coloring() {
    return coloring;
  }

  public long value() {
    return value;
  }

  /** Moves single vertices while that gains, and keeps the result if it is the best. */
  public void offer(int[] colors) {
    ColoringState state = new ColoringState(graph, Coloring.of(coloring.colorCount(), colors));
    for (long before = Long.MIN_VALUE; state.value() > before; ) {
      before = state.value();
      state.sweepGreedily();
    }
    if (state.value() > value) {
      offer(state.snapshot());
    }
  }

  public synchronized void offer(Coloring offered) {
    long worth = graph.value(offered);
    if (worth > value) {
      coloring = offered;
      value = worth;
      onImprovement.accept(worth);
    }
  }
}
