package maxccut.kflip.internal.fast;

import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;

/**
 * Drops moves for the rest of a pass: those of the roots that are done, and then each move that the
 * remaining ones cannot support enough. It works between the searches, while no move is taken.
 */
final class Peeling {
  private final ColoringState state;
  private final WeightedGraph graph;
  private final int c;
  private final MoveTable moves;

  /** Per move, 1 if it is dropped but its neighbors still count on it, and else 0. */
  private final byte[] pending;

  private final boolean[] isQueued;

  /** The vertices that have lost moves in this pass. Those from {@code next} on are queued. */
  private final IntList losers = new IntList();

  private int next;
  private long arcsVisited;
  private int slots;
  private boolean limitedBySize;

  Peeling(ColoringState state, MoveTable moves) {
    this.state = state;
    this.graph = state.graph();
    this.c = state.colorCount();
    this.moves = moves;
    this.pending = new byte[graph.vertexCount() * c];
    this.isQueued = new boolean[graph.vertexCount()];
  }

  /** Brings back all moves, and starts a pass for flips of up to k vertices. */
  void restart(int k) {
    if (arcsVisited < graph.vertexCount()) {
      for (int i = 0; i < losers.size(); i++) {
        int vertex = losers.get(i);
        moves.restore(vertex);
        for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
          moves.restore(graph.head(arc));
        }
      }
    } else {
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        moves.restore(vertex);
      }
    }
    losers.truncate(0);
    next = 0;
    arcsVisited = 0;
    slots = k - 1;
    limitedBySize = false;
  }

  /** Looks at every move of the graph. */
  void peelAll() {
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int move = vertex * c; move < (vertex + 1) * c; move++) {
        dropIfHopeless(vertex, move);
      }
    }
    spread();
  }

  /** Drops the moves of a root that is done. */
  void dropRoot(int vertex) {
    for (int move = vertex * c; move < (vertex + 1) * c; move++) {
      if (!moves.isClosed(move)) {
        drop(vertex, move);
      }
    }
    spread();
  }

  /** Returns whether this pass has dropped a move that a larger k might keep. */
  boolean wasLimitedBySize() {
    return limitedBySize;
  }

  private void dropIfHopeless(int vertex, int move) {
    if (!moves.isClosed(move) && moves.gain(move) + moves.supportFrom(slots, move) <= 0) {
      limitedBySize |= moves.gain(move) + moves.openSupport(move) > 0;
      drop(vertex, move);
    }
  }

  private void drop(int vertex, int move) {
    moves.drop(move);
    pending[move] = 1;
    if (!isQueued[vertex]) {
      isQueued[vertex] = true;
      losers.add(vertex);
    }
  }

  private void spread() {
    while (next < losers.size()) {
      int vertex = losers.get(next++);
      withdraw(vertex);
      isQueued[vertex] = false;
      for (int move = vertex * c; move < (vertex + 1) * c; move++) {
        pending[move] = 0;
      }
    }
  }

  /** Takes the support of all pending moves of a vertex from its neighbors, in one sweep. */
  private void withdraw(int vertex) {
    int own = state.colorOf(vertex);
    boolean stays = !moves.hasOpenMove(vertex);
    arcsVisited += graph.degree(vertex);
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int neighbor = graph.head(arc);
      if (!moves.hasOpenMove(neighbor)) {
        continue;
      }
      int theirs = state.colorOf(neighbor);
      long weight = graph.weight(arc);
      for (int color = 0; color < c; color++) {
        // The two parts of the support: for taking a certain color, and for leaving its own.
        int parts =
            weight > 0
                ? pending[vertex * c + theirs] + (stays && color == own ? 1 : 0)
                : pending[vertex * c + color] + (stays && theirs == own ? 1 : 0);
        moves.addOpenSupport(neighbor * c + color, -parts * Math.abs(weight));
        dropIfHopeless(neighbor, neighbor * c + color);
      }
    }
  }
}
