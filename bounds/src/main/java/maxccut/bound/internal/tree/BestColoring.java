package maxccut.bound.internal.tree;

import java.util.function.LongConsumer;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.ColoringState;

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

  /** Moves single vertices while that gains, and keeps the result or its better parts. */
  public void offer(int[] colors) {
    Coloring known = coloring;
    ColoringState state = new ColoringState(graph, Coloring.of(coloring.colorCount(), colors));
    for (long before = Long.MIN_VALUE; state.value() > before; ) {
      before = state.value();
      state.sweepGreedily();
    }
    if (state.value() > value) {
      offer(state.snapshot());
    }
    if (coloring.colorCount() == 2) {
      offer(Coloring.of(2, Fusion.of(graph, known, state.snapshot().toArray())));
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
