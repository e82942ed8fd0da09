package maxccut.heuristic;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;
import maxccut.internal.ColoringState;

/**
 * MOH's coloring, with its moves queued by gain: for each target color one queue of free moves and
 * one of tabu moves. A move costs O(c · degree) queue updates.
 */
final class TabuMoves {
  /** A vertex and its new color. */
  record Move(int vertex, int color) {}

  private final ColoringState state;
  private final int c;
  private final MoveQueue[] free;
  private final MoveQueue[] tabu;

  /** The step at which each move is free again, or 0. */
  private final int[] tabuUntil;

  /** Entries {@code step << 32 | move}, earliest first. */
  private final PriorityQueue<Long> releases = new PriorityQueue<>();

  TabuMoves(ColoringState state) {
    this.state = state;
    this.c = state.colorCount();
    this.free = new MoveQueue[c];
    this.tabu = new MoveQueue[c];
    Arrays.setAll(free, color -> MoveQueue.forGraph(state.graph()));
    Arrays.setAll(tabu, color -> MoveQueue.forGraph(state.graph()));
    this.tabuUntil = new int[state.graph().vertexCount() * c];
    for (int v = 0; v < state.graph().vertexCount(); v++) {
      requeueAll(v);
    }
  }

  void move(int vertex, int color) {
    int old = state.colorOf(vertex);
    state.move(vertex, color);
    queueOf(vertex, color).remove(vertex);
    requeueAll(vertex);
    WeightedGraph graph = state.graph();
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int neighbor = graph.head(arc);
      if (state.colorOf(neighbor) == old || state.colorOf(neighbor) == color) {
        requeueAll(neighbor);
      } else {
        requeue(neighbor, old);
        requeue(neighbor, color);
      }
    }
  }

  /** Makes a move tabu until a step, which counts from 1. */
  void forbid(int vertex, int color, int untilStep) {
    setTabu(vertex * c + color, untilStep);
    releases.add((long) untilStep << 32 | (vertex * c + color));
  }

  /** Frees the moves whose time has come. */
  void release(int step) {
    while (!releases.isEmpty() && releases.element() >> 32 <= step) {
      int move = releases.remove().intValue();
      if (tabuUntil[move] <= step) {
        setTabu(move, 0);
      }
    }
  }

  MoveQueue free(int color) {
    return free[color];
  }

  long bestGain(boolean amongTabu) {
    long best = Long.MIN_VALUE;
    for (MoveQueue queue : amongTabu ? tabu : free) {
      best = Math.max(best, queue.bestGain());
    }
    return best;
  }

  /** Returns one of the best free or tabu moves, each as likely. There must be one. */
  Move best(boolean amongTabu, SplittableRandom random) {
    MoveQueue[] queues = amongTabu ? tabu : free;
    long gain = bestGain(amongTabu);
    int ties = 0;
    int chosen = 0;
    for (int color = 0; color < c; color++) {
      if (queues[color].bestGain() == gain) {
        ties += queues[color].bestCount();
        chosen = random.nextInt(ties) < queues[color].bestCount() ? color : chosen;
      }
    }
    return new Move(queues[chosen].best(random), chosen);
  }

  private void setTabu(int move, int untilStep) {
    queueOf(move / c, move % c).remove(move / c);
    tabuUntil[move] = untilStep;
    requeue(move / c, move % c);
  }

  private void requeueAll(int vertex) {
    for (int color = 0; color < c; color++) {
      requeue(vertex, color);
    }
  }

  private void requeue(int vertex, int color) {
    if (color != state.colorOf(vertex)) {
      queueOf(vertex, color).put(vertex, state.gain(vertex, color));
    }
  }

  private MoveQueue queueOf(int vertex, int color) {
    return tabuUntil[vertex * c + color] == 0 ? free[color] : tabu[color];
  }
}
