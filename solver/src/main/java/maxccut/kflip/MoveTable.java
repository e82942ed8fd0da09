package maxccut.kflip;

import java.util.Arrays;
import maxccut.graph.WeightedGraph;
import maxccut.internal.ColoringState;
import maxccut.internal.IntList;

/**
 * One thread's view of all moves while it builds a flip: what each would gain on top of the moves
 * taken, whether it is still open, and how much support the open moves could give it.
 *
 * <p>A move has the index {@code vertex * c + color}. The index of a vertex's own color, its
 * <em>home</em>, holds what all its moves share.
 *
 * <p>The support that a neighbor's move gives along an edge of weight w has two parts of |w| each.
 * One needs only that the neighbor leaves its color, the other that it takes one certain color. So
 * {@code support} can follow closed moves in constant time per edge.
 */
final class MoveTable {
  private final ColoringState state;
  private final WeightedGraph graph;
  private final int c;

  /** The weight to each color, with the taken moves made. */
  private final long[] weightTo;

  /** The most that open moves can add to a move's gain is its entry plus that of its home. */
  private final long[] support;

  /** Per move, the absolute weight of the edges that can give both parts. At home, the heaviest. */
  private final long[] doubleSupport;

  private final boolean[] closed;
  private final int[] openMoves;
  private final IntList trail = new IntList();
  private final int safeSlots;

  MoveTable(ColoringState state) {
    this.state = state;
    this.graph = state.graph();
    this.c = state.colorCount();
    int moves = graph.vertexCount() * c;
    weightTo = new long[moves];
    support = new long[moves];
    doubleSupport = new long[moves];
    closed = new boolean[moves];
    openMoves = new int[graph.vertexCount()];
    safeSlots = (int) Math.min(Integer.MAX_VALUE, (1L << 61) / Math.max(1, graph.maxAbsWeight()));
  }

  /** Reads a vertex anew from the coloring. Nothing may be taken or closed. */
  void refresh(int vertex) {
    int row = vertex * c;
    int own = state.colorOf(vertex);
    Arrays.fill(support, row, row + c, 0);
    Arrays.fill(doubleSupport, row, row + c, 0);
    long heaviest = 0;
    long shared = 0;
    long negative = 0;
    long negativeAtHome = 0;
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      long weight = graph.weight(arc);
      int color = state.colorOf(graph.head(arc));
      heaviest = Math.max(heaviest, Math.abs(weight));
      negative += Math.max(-weight, 0);
      if (color == own) {
        negativeAtHome += Math.max(-weight, 0);
      } else {
        shared += Math.max(weight, 0);
        support[row + color] += weight;
        doubleSupport[row + color] += Math.max(weight, 0);
      }
    }
    for (int color = 0; color < c; color++) {
      weightTo[row + color] = state.weightTo(vertex, color);
      support[row + color] += negative;
      doubleSupport[row + color] += negativeAtHome;
      closed[row + color] = color == own;
    }
    support[row + own] = shared + negativeAtHome;
    doubleSupport[row + own] = heaviest;
    openMoves[vertex] = c - 1;
  }

  int home(int vertex) {
    return vertex * c + state.colorOf(vertex);
  }

  boolean isClosed(int move) {
    return closed[move];
  }

  boolean hasOpenMove(int vertex) {
    return openMoves[vertex] > 0;
  }

  /** Returns what a move adds to the taken ones; for a taken move, what it adds to the others. */
  long gain(int move, int home) {
    return weightTo[home] - weightTo[move];
  }

  /** Returns the most that any number of open moves can add to the gain of this one. */
  long openSupport(int move, int home) {
    return support[move] + support[home];
  }

  /** Returns the most that so many further moves can add to the gain of this one. */
  long supportFrom(int slots, int move, int home) {
    if (slots > safeSlots) {
      return Long.MAX_VALUE / 2;
    }
    long single = slots * doubleSupport[home];
    return single + Math.min(single, doubleSupport[move]);
  }

  /** Makes ({@code sign} 1) or takes back ({@code sign} -1) a move in its neighbors' gains. */
  void shift(int vertex, int color, int sign) {
    int own = state.colorOf(vertex);
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int row = graph.head(arc) * c;
      long weight = sign * graph.weight(arc);
      weightTo[row + own] -= weight;
      weightTo[row + color] += weight;
    }
  }

  /** Closes an open move. With {@code withdraw}, its neighbors stop counting on its support. */
  void close(int vertex, int color, boolean withdraw) {
    int move = vertex * c + color;
    closed[move] = true;
    openMoves[vertex]--;
    trail.add(vertex);
    trail.add(withdraw ? color : ~color);
    if (withdraw) {
      addSupport(vertex, color, -1);
    }
  }

  /** Returns a mark to which {@link #reopen} can go back. */
  int mark() {
    return trail.size();
  }

  void reopen(int mark) {
    while (trail.size() > mark) {
      int color = trail.pop();
      int vertex = trail.pop();
      if (color >= 0) {
        addSupport(vertex, color, 1);
      } else {
        color = ~color;
      }
      closed[vertex * c + color] = false;
      openMoves[vertex]++;
    }
  }

  /** Returns the vertex of the move that was closed at a mark. */
  int closedVertex(int mark) {
    return trail.get(mark);
  }

  private void addSupport(int vertex, int color, int sign) {
    int own = state.colorOf(vertex);
    boolean last = openMoves[vertex] == 0;
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int neighbor = graph.head(arc);
      int row = neighbor * c;
      int theirs = state.colorOf(neighbor);
      long weight = graph.weight(arc);
      long change = sign * Math.abs(weight);
      if ((weight > 0) == (theirs == color)) {
        support[row + color] += change;
      }
      if (last && (weight > 0) != (theirs == own)) {
        support[row + own] += change;
      }
    }
  }
}
