package maxccut.heuristic.internal.moh;

import maxccut.graph.Coloring;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;

/** The best coloring of a walk. A new best costs only as much as the moves since the last. */
final class BestSeen {
  private final ColoringState state;
  private final int[] colors;
  private final boolean[] isMoved;
  private final IntList moved = new IntList();
  private long value;

  BestSeen(ColoringState state) {
    this.state = state;
    this.colors = state.snapshot().toArray();
    this.isMoved = new boolean[colors.length];
    this.value = state.value();
  }

  /** Must hear of every move. */
  void moved(int vertex) {
    if (!isMoved[vertex]) {
      isMoved[vertex] = true;
      moved.add(vertex);
    }
  }

  /** Takes the present coloring if it is better, and returns whether it was. */
  boolean update() {
    if (state.value() <= value) {
      return false;
    }
    value = state.value();
    while (!moved.isEmpty()) {
      int vertex = moved.pop();
      isMoved[vertex] = false;
      colors[vertex] = state.colorOf(vertex);
    }
    return true;
  }

  long value() {
    return value;
  }

  Coloring coloring() {
    return Coloring.of(state.colorCount(), colors);
  }
}
