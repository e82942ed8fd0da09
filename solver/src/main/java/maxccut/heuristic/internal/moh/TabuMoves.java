package maxccut.heuristic.internal.moh;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.ColoringState;

/**
 * MOH's coloring, with its moves queued by gain: the moves of free vertices in one queue for each
 * target color, and the tabu vertices in one more, each under its best move. A move costs O(c ·
 * degree) queue updates. Isolated vertices are in no queue: they would offer a gain of 0 forever.
 */
final class TabuMoves {
  /** A vertex and its new color. */
  record Move(int vertex, int color) {}

  private final ColoringState state;
  private final WeightedGraph graph;
  private final int c;
  private final MoveQueue[] free;
  private final MoveQueue tabu;
  private final boolean[] isTabu;

  /** The vertices that become free at each step, as linked lists on a ring of steps. */
  private final int[] firstFreed;

  private final int[] nextFreed;
  private int step;

  TabuMoves(ColoringState state, int longestTenure) {
    this.state = state;
    this.graph = state.graph();
    this.c = state.colorCount();
    this.free = new MoveQueue[c];
    Arrays.setAll(free, color -> MoveQueue.forGraph(graph));
    this.tabu = MoveQueue.forGraph(graph);
    this.isTabu = new boolean[graph.vertexCount()];
    this.firstFreed = new int[2 * Integer.highestOneBit(longestTenure + 1)];
    Arrays.fill(firstFreed, MoveQueue.NONE);
    this.nextFreed = new int[graph.vertexCount()];
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (graph.degree(v) > 0) {
        requeueAll(v);
      }
    }
  }

  /**
   * Moves a vertex that has a neighbor, and holds it in its new color for the next {@code tenure}
   * steps. One that is tabu already keeps its time.
   */
  void move(int vertex, int color, int tenure) {
    int old = state.colorOf(vertex);
    state.move(vertex, color);
    if (!isTabu[vertex]) {
      hold(vertex, tenure);
    }
    requeueAll(vertex);
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int neighbor = graph.head(arc);
      int own = state.colorOf(neighbor);
      if (own == old || own == color || isTabu[neighbor]) {
        requeueAll(neighbor);
      } else {
        free[old].put(neighbor, state.gain(neighbor, old));
        free[color].put(neighbor, state.gain(neighbor, color));
      }
    }
  }

  /** Begins the next step, and frees the vertices whose time has come. */
  void nextStep() {
    step = (step + 1) & (firstFreed.length - 1);
    for (int v = firstFreed[step]; v != MoveQueue.NONE; v = nextFreed[v]) {
      isTabu[v] = false;
      tabu.remove(v);
      requeueAll(v);
    }
    firstFreed[step] = MoveQueue.NONE;
  }

  boolean isTabu(int vertex) {
    return isTabu[vertex];
  }

  MoveQueue free(int color) {
    return free[color];
  }

  /** Returns the highest gain of a free vertex, or {@code Long.MIN_VALUE} if there is none. */
  long bestFreeGain() {
    long best = Long.MIN_VALUE;
    for (MoveQueue queue : free) {
      best = Math.max(best, queue.bestGain());
    }
    return best;
  }

  long bestTabuGain() {
    return tabu.bestGain();
  }

  /** Returns one of the free moves that have the highest gain, each as likely. */
  Move bestFree(long gain, SplittableRandom random) {
    int ties = 0;
    for (MoveQueue queue : free) {
      ties += queue.bestGain() == gain ? queue.bestCount() : 0;
    }
    int rank = random.nextInt(ties);
    for (int color = 0; ; color++) {
      int count = free[color].bestGain() == gain ? free[color].bestCount() : 0;
      if (rank < count) {
        return new Move(free[color].best(rank), color);
      }
      rank -= count;
    }
  }

  /** Returns a best move of a tabu vertex. There must be one. */
  Move bestTabu(SplittableRandom random) {
    int vertex = tabu.best(random);
    return new Move(vertex, state.bestOtherColor(vertex));
  }

  private void hold(int vertex, int tenure) {
    for (MoveQueue queue : free) {
      queue.remove(vertex);
    }
    isTabu[vertex] = true;
    int slot = (step + tenure + 1) & (firstFreed.length - 1);
    nextFreed[vertex] = firstFreed[slot];
    firstFreed[slot] = vertex;
  }

  private void requeueAll(int vertex) {
    if (isTabu[vertex]) {
      tabu.put(vertex, state.bestGain(vertex));
      return;
    }
    for (int color = 0; color < c; color++) {
      if (color != state.colorOf(vertex)) {
        free[color].put(vertex, state.gain(vertex, color));
      }
    }
  }
}
