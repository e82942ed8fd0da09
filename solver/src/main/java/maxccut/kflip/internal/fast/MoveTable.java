package maxccut.kflip.internal.fast;

import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;

/**
 * One thread's view of all moves while it builds a flip: what each would gain on top of the moves
 * taken, whether it is still open, and how much support the open moves could give it. A move has
 * the index {@code vertex * c + color}.
 *
 * <p>The support that a neighbor's move gives along an edge of weight w has two parts of |w| each.
 * One needs only that the neighbor leaves its color, the other that it takes one certain color.
 * Counting the parts apart counts each neighbor once, however many of its moves are open.
 */
final class MoveTable {
  /** A closed move's gain is shifted this far down, so that it fails every test by itself. */
  private static final long CLOSED = 1L << 62;

  // The four numbers of a move lie side by side in one array, to share a cache line.
  private static final int GAIN = 0;
  private static final int OPEN_SUPPORT = 1;
  private static final int HEAVIEST_EDGE = 2;

  /** The absolute weight of the edges that can give both parts. */
  private static final int DOUBLE_SUPPORT = 3;

  private final ColoringState state;
  private final WeightedGraph graph;
  private final int c;
  private final long[] table;
  private final long[] startGain;
  private final long[] startSupport;

  /** Per move, 0 if it is dropped or keeps the color, and else 1. */
  private final byte[] live;

  private final int[] vertexOf;
  private final int[] openMoves;

  /** The closed moves, complemented where their support still counts. */
  private final IntList trail = new IntList();

  /** Up to this many times the heaviest edge cannot overflow. */
  private final int safeSlots;

  MoveTable(ColoringState state) {
    this.state = state;
    this.graph = state.graph();
    this.c = state.colorCount();
    startGain = new long[graph.vertexCount() * c];
    if (startGain.length > Integer.MAX_VALUE / 4 - 8) {
      throw new IllegalArgumentException("vertices times colors must stay below 2^29");
    }
    table = new long[4 * startGain.length];
    startSupport = new long[startGain.length];
    live = new byte[startGain.length];
    vertexOf = new int[startGain.length];
    openMoves = new int[graph.vertexCount()];
    safeSlots = (int) Math.min(Integer.MAX_VALUE, (1L << 61) / Math.max(1, graph.maxAbsWeight()));
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      refresh(vertex);
    }
  }

  /** Reads a vertex anew from the coloring. Nothing may be taken, closed or dropped. */
  void refresh(int vertex) {
    int own = state.colorOf(vertex);
    for (int move = vertex * c; move < (vertex + 1) * c; move++) {
      vertexOf[move] = vertex;
      startSupport[move] = 0;
    }
    // First sums the positive weight to each color. The rest follows from the state's sums.
    long heaviest = 0;
    long total = 0;
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      long weight = graph.weight(arc);
      long positive = -min(-weight, 0);
      long absolute = 2 * positive - weight;
      heaviest = Math.max(heaviest, absolute);
      total += absolute;
      startSupport[vertex * c + state.colorOf(graph.head(arc))] += positive;
    }
    long negativeToOwn = startSupport[vertex * c + own] - state.weightTo(vertex, own);
    for (int color = 0; color < c; color++) {
      int move = vertex * c + color;
      table[4 * move + HEAVIEST_EDGE] = heaviest;
      table[4 * move + DOUBLE_SUPPORT] = startSupport[move] + negativeToOwn;
      startGain[move] = state.gain(vertex, color);
      startSupport[move] = total - startGain[move];
    }
    restore(vertex);
  }

  /** Brings back the dropped moves of a vertex, and all their support. */
  void restore(int vertex) {
    for (int move = vertex * c; move < (vertex + 1) * c; move++) {
      table[4 * move + GAIN] = startGain[move];
      table[4 * move + OPEN_SUPPORT] = startSupport[move];
      live[move] = 1;
    }
    openMoves[vertex] = c;
    drop(vertex * c + state.colorOf(vertex));
  }

  /** Closes an open move until its vertex is restored. The caller tells the neighbors. */
  void drop(int move) {
    addGain(move, -CLOSED);
    live[move] = 0;
    openMoves[vertexOf[move]]--;
  }

  /** Returns 0 for a dropped move and 1 for any other, so that loops can count without a branch. */
  int live(int move) {
    return live[move];
  }

  int vertexOf(int move) {
    return vertexOf[move];
  }

  boolean hasOpenMove(int vertex) {
    return openMoves[vertex] > 0;
  }

  boolean isClosed(int move) {
    return gain(move) < -CLOSED / 2;
  }

  /** Returns what an open move adds to the taken ones, and a huge loss for a closed one. */
  long gain(int move) {
    return table[4 * move + GAIN];
  }

  /** Returns what a taken move adds to the other taken ones. */
  long gainOfTaken(int move) {
    return gain(move) + CLOSED;
  }

  /** Returns what a move gains alone. */
  long startGain(int move) {
    return startGain[move];
  }

  void addGain(int move, long change) {
    table[4 * move + GAIN] += change;
  }

  /** Returns the most that any number of open moves can add to the gain of this one. */
  long openSupport(int move) {
    return table[4 * move + OPEN_SUPPORT];
  }

  /** Returns the most that so many open moves can add to the gain of this one. */
  long supportFrom(int slots, int move) {
    if (slots > safeSlots) {
      return openSupport(move);
    }
    long single = slots * table[4 * move + HEAVIEST_EDGE];
    return min(openSupport(move), single + min(single, table[4 * move + DOUBLE_SUPPORT]));
  }

  /** Math.min on longs compiles to a branch, which here the processor could not predict. */
  static long min(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }

  static long atLeastZero(long number) {
    return number & ~(number >> 63);
  }

  /** Closes a move if it is open. With {@code withdraw}, its neighbors stop counting on it. */
  void close(int move, boolean withdraw) {
    if (!isClosed(move)) {
      addGain(move, -CLOSED);
      openMoves[vertexOf[move]]--;
      trail.add(withdraw ? move : ~move);
      if (withdraw) {
        addSupport(move, -1);
      }
    }
  }

  /** Closes the moves of a vertex that has made one. */
  void closeAll(int vertex) {
    for (int move = vertex * c; move < (vertex + 1) * c; move++) {
      close(move, false);
    }
  }

  /** Returns the number of closed moves, to which {@link #reopen} can go back. */
  int mark() {
    return trail.size();
  }

  void reopen(int mark) {
    while (trail.size() > mark) {
      int move = trail.pop();
      if (move >= 0) {
        addSupport(move, 1);
      } else {
        move = ~move;
      }
      addGain(move, CLOSED);
      openMoves[vertexOf[move]]++;
    }
  }

  private void addSupport(int move, int sign) {
    int vertex = vertexOf[move];
    int color = move - vertex * c;
    int own = state.colorOf(vertex);
    boolean last = openMoves[vertex] == 0;
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int neighbor = graph.head(arc);
      int theirs = state.colorOf(neighbor);
      long weight = graph.weight(arc);
      if (weight > 0) {
        if (last && theirs != own) {
          addOpenSupport(neighbor * c + own, sign * weight);
        }
        if (theirs == color) {
          addOpenSupportOfAll(neighbor, sign * weight);
        }
      } else {
        if (theirs != color) {
          addOpenSupport(neighbor * c + color, -sign * weight);
        }
        if (last && theirs == own) {
          addOpenSupportOfAll(neighbor, -sign * weight);
        }
      }
    }
  }

  void addOpenSupport(int move, long change) {
    table[4 * move + OPEN_SUPPORT] += change;
  }

  private void addOpenSupportOfAll(int vertex, long change) {
    for (int color = 0; color < c; color++) {
      addOpenSupport(vertex * c + color, change);
    }
  }
}
