package maxccut.kflip.internal.fast;

import java.util.Arrays;
import maxccut.graph.WeightedGraph;
import maxccut.internal.ColoringState;
import maxccut.internal.IntList;

/**
 * For each move, the moves whose gain it changes and by how much: first those that it supports,
 * then those that it hinders. A list is built when first needed, and kept until the next flip.
 */
final class Interactions {
  private static final int MAX_SIZE = 1 << 22;

  private final ColoringState state;
  private final MoveTable moves;
  private final int c;
  private final IntList listed = new IntList();

  /** Per move: where its list starts, where the hindered moves start, and where it ends. */
  private final int[] bounds;

  private long[] sortKeys = new long[64];
  private int[] other = new int[1024];
  private long[] amount = new long[1024];

  /** Starts at 1, so that a start of 0 means no list yet. */
  private int size = 1;

  Interactions(ColoringState state, MoveTable moves) {
    this.state = state;
    this.moves = moves;
    this.c = state.colorCount();
    this.bounds = new int[3 * c * state.graph().vertexCount()];
  }

  void clear() {
    while (!listed.isEmpty()) {
      bounds[3 * listed.pop()] = 0;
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
    if (bounds[3 * move] == 0) {
      build(move);
    }
    return bounds[3 * move];
  }

  int endOfSupported(int move) {
    return bounds[3 * move + 1];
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
    int i = start(move);
    for (int end = endOfSupported(move); i < end; i++) {
      moves.addGain(other[i], sign * amount[i]);
      moves.addOpenSupport(other[i], -sign * amount[i]);
    }
    for (int end = bounds[3 * move + 2]; i < end; i++) {
      moves.addGain(other[i], sign * amount[i]);
    }
  }

  private void build(int move) {
    listed.add(move);
    bounds[3 * move] = size;
    append(move, 1);
    bounds[3 * move + 1] = size;
    sortByRisingGain(bounds[3 * move]);
    append(move, -1);
    bounds[3 * move + 2] = size;
  }

  private void append(int move, int sign) {
    WeightedGraph graph = state.graph();
    int vertex = moves.vertexOf(move);
    int own = state.colorOf(vertex);
    int taken = move - vertex * c;
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      int neighbor = graph.head(arc);
      int theirs = state.colorOf(neighbor);
      long weight = graph.weight(arc);
      reserve(c);
      for (int color = 0; color < c; color++) {
        // Always writes, and keeps the entry only if it has the sign. That saves a branch.
        long change = color == theirs ? 0 : ColoringState.interaction(own, taken, theirs, color);
        other[size] = neighbor * c + color;
        amount[size] = change * weight;
        size += (int) ((-sign * change * weight) >>> 63);
      }
    }
  }

  /**
   * Branches are tried in this order and closed afterwards. Costly moves fail fast, so they go
   * first, and the cheap ones with their large searches then have fewer moves to choose from.
   */
  private void sortByRisingGain(int from) {
    int count = size - from;
    if (sortKeys.length < count) {
      sortKeys = new long[2 * count];
    }
    for (int i = 0; i < count; i++) {
      float loss = (float) Math.max(0, -moves.startGain(other[from + i]));
      sortKeys[i] = (long) -Float.floatToIntBits(loss) << 32 | (from + i);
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

  private void reserve(int more) {
    if (size + more > other.length) {
      other = Arrays.copyOf(other, 2 * (size + more));
      amount = Arrays.copyOf(amount, other.length);
    }
  }
}
