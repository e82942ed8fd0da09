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
    long offered = valueOf(coloring);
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

  /**
   * Where few vertices differ from the best coloring, or with two colors few agree, reads just
   * those.
   */
  private long valueOf(Coloring coloring) {
    int n = graph.vertexCount();
    int different = 0;
    for (int v = 0; v < n; v++) {
      different += coloring.colorOf(v) == best.colorOf(v) ? 0 : 1;
    }
    boolean mirrored = c == 2 && different > n / 2;
    if ((mirrored ? n - different : different) > n / 3) {
      return graph.value(coloring);
    }
    boolean[] moved = new boolean[n];
    long result = value;
    for (int v = 0; v < n; v++) {
      moved[v] = (coloring.colorOf(v) == best.colorOf(v)) == mirrored;
      for (int arc = graph.firstArc(v), end = graph.endArc(v); moved[v] && arc < end; arc++) {
        int u = graph.head(arc);
        int change =
            (best.colorOf(u) == best.colorOf(v) ? 1 : 0)
                - (coloring.colorOf(u) == coloring.colorOf(v) ? 1 : 0);
        result += moved[u] ? 0 : change * graph.weight(arc);
      }
    }
    return result;
  }
}
