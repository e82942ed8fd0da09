package maxccut.kflip.internal.fast;

import static maxccut.kflip.internal.fast.FlipTuning.*;

import java.util.Arrays;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;

/**
 * For each move, the moves whose gain it changes and by how much: first those that it supports,
 * then those that it hinders. A list is built when first needed and leaves out the dropped moves,
 * so it serves one pass. Most moves fail before they are taken, and need only the first part.
 */
final class Interactions {

  // Where the two parts of a move's list start and end. A start of 0 means not built yet.
  private static final int SUPPORTED = 0;
  private static final int SUPPORTED_END = 1;
  private static final int HINDERED = 2;
  private static final int HINDERED_END = 3;

  private final ColoringState state;
  private final MoveTable moves;
  private final int c;
  private final IntList listed = new IntList();

  private final int[] bounds;

  private long[] sortKeys = new long[64];
  private int[] other = new int[1024];
  private long[] amount = new long[1024];

  private int size = 1;

  Interactions(ColoringState state, MoveTable moves) {
    this.state = state;
    this.moves = moves;
    this.c = state.colorCount();
    this.bounds = new int[4 * c * state.graph().vertexCount()];
  }

  void clear() {
    while (!listed.isEmpty()) {
      int move = listed.pop();
      bounds[4 * move + SUPPORTED] = 0;
      bounds[4 * move + HINDERED] = 0;
    }
    size = 1;
  }

  /** Bounds the memory with many colors. No move may be taken. */
  void clearIfLarge() {
    if (size > MAX_SIZE) {
      clear();
    }
  }

  /** Returns where a move's list starts. Call this before asking where it ends. */
  int start(int move) {
    if (bounds[4 * move + SUPPORTED] == 0) {
      listed.add(move);
      bounds[4 * move + SUPPORTED] = size;
      append(move, 1);
      bounds[4 * move + SUPPORTED_END] = size;
    }
    return bounds[4 * move + SUPPORTED];
  }

  int endOfSupported(int move) {
    return bounds[4 * move + SUPPORTED_END];
  }

  int other(int index) {
    return other[index];
  }

  long amount(int index) {
    return amount[index];
  }

  /**
   * Makes ({@code sign} 1) or takes back ({@code sign} -1) a move in the gains of the others.
   * Support that has been given is no longer open.
   */
  void apply(int move, int sign) {
    if (bounds[4 * move + HINDERED] == 0) {
      complete(move);
    }
    for (int i = bounds[4 * move + SUPPORTED], end = endOfSupported(move); i < end; i++) {
      moves.addGain(other[i], sign * amount[i]);
      moves.addOpenSupport(other[i], -sign * amount[i]);
    }
    for (int i = bounds[4 * move + HINDERED], end = bounds[4 * move + HINDERED_END]; i < end; i++) {
      moves.addGain(other[i], -sign * amount[i]);
    }
  }

  private void complete(int move) {
    sortByRisingGain(start(move), endOfSupported(move));
    bounds[4 * move + HINDERED] = size;
    append(move, -1);
    bounds[4 * move + HINDERED_END] = size;
  }

  /**
   * Lists the moves whose interaction with this one has a sign, each with its absolute amount. On
   * an edge of that sign, a neighbor of the color taken gains by any move, and every neighbor gains
   * by taking the color left. On an edge of the other sign, the two colors swap roles.
   */
  private void append(int move, int sign) {
    WeightedGraph graph = state.graph();
    int vertex = moves.vertexOf(move);
    int own = state.colorOf(vertex);
    int taken = move - vertex * c;
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int neighbor = graph.head(arc);
      long weight = sign * graph.weight(arc);
      long absolute = Math.abs(weight);
      int swap = (own ^ taken) & (int) (weight >> 63);
      int goodToTake = own ^ swap;
      int goodToLeave = taken ^ swap;
      reserve(c);
      if (c == 2) {
        add(neighbor * c + goodToTake, 2 * absolute);
      } else if (state.colorOf(neighbor) != goodToLeave) {
        add(neighbor * c + goodToTake, absolute);
      } else {
        for (int color = 0; color < c; color++) {
          add(neighbor * c + color, color == goodToTake ? 2 * absolute : absolute);
        }
      }
    }
  }

  /** Always writes, and keeps the entry only if its move is live. That saves a branch. */
  private void add(int move, long interaction) {
    other[size] = move;
    amount[size] = interaction;
    size += moves.live(move);
  }

  /**
   * Branches are tried in this order and closed afterwards. Costly moves fail fast, so they go
   * first, and the cheap ones with their large searches then have fewer moves to choose from.
   */
  private void sortByRisingGain(int from, int to) {
    if (to - from > SHORT_LIST) {
      sortByKeys(from, to - from);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      int move = other[i];
      long interaction = amount[i];
      int key = gainRank(move);
      int place = i;
      for (; place > from && gainRank(other[place - 1]) > key; place--) {
        other[place] = other[place - 1];
        amount[place] = amount[place - 1];
      }
      other[place] = move;
      amount[place] = interaction;
    }
  }

  private void sortByKeys(int from, int count) {
    if (sortKeys.length < count) {
      sortKeys = new long[2 * count];
    }
    for (int i = 0; i < count; i++) {
      sortKeys[i] = (long) gainRank(other[from + i]) << 32 | (from + i);
    }
    Arrays.sort(sortKeys, 0, count);
    reserve(count);
    for (int i = 0; i < count; i++) {
      other[size + i] = other[(int) sortKeys[i]];
      amount[size + i] = amount[(int) sortKeys[i]];
    }
    System.arraycopy(other, size, other, from, count);
    System.arraycopy(amount, size, amount, from, count);
  }

  /** Returns an int that rises with the gain of a move. */
  private int gainRank(int move) {
    return -Float.floatToRawIntBits((float) -moves.startGain(move));
  }

  private void reserve(int more) {
    if (size + more > other.length) {
      other = Arrays.copyOf(other, 2 * (size + more));
      amount = Arrays.copyOf(amount, other.length);
    }
  }
}
