package maxccut.kflip.internal.fast;

import static maxccut.kflip.internal.fast.MoveTable.atLeastZero;

import java.util.Arrays;
import maxccut.internal.IntList;

/**
 * The bound on the whole set: with r slots left, the r vertices that support it most must lift its
 * gain above 0. It keeps those vertices for each node on the search path, so that it can test a
 * child from the child's own interactions, before anything is changed. Most children fail there.
 */
final class SetBound {
  private final MoveTable moves;
  private final Interactions interactions;

  /** The best support of each vertex in {@code supporting}, and 0 for all others. */
  private final long[] support;

  private final int[] supporting;
  private int supportingCount;

  /** For each node, its strongest vertices by falling support. */
  private int[] topVertex = new int[256];

  private long[] topSupport = new long[256];
  private final IntList topStarts = new IntList();
  private int topEnd;
  private boolean cutShort;

  SetBound(int vertexCount, MoveTable moves, Interactions interactions) {
    this.moves = moves;
    this.interactions = interactions;
    this.support = new long[vertexCount];
    this.supporting = new int[vertexCount + 1];
  }

  /** Enters a node whose supporters start at an index. Returns false if it cannot improve. */
  boolean push(Supporters supporters, int from, long gain, int slots) {
    for (int i = from; i < supporters.end(); i++) {
      note(supporters.move(i), supporters.given(i));
    }
    int start = topEnd;
    topStarts.add(start);
    if (start + supportingCount > topVertex.length) {
      topVertex = Arrays.copyOf(topVertex, 2 * (start + supportingCount));
      topSupport = Arrays.copyOf(topSupport, topVertex.length);
    }
    cutShort |= supportingCount > slots;
    while (supportingCount > 0) {
      int vertex = supporting[--supportingCount];
      keepIfStrong(vertex, start, slots);
      support[vertex] = 0;
    }
    long reach = gain;
    for (int i = start; i < topEnd; i++) {
      reach += topSupport[i];
    }
    return reach > 0;
  }

  /** Returns whether the current node has a supporting vertex for every slot. */
  boolean isFull(int slots) {
    return topEnd - topStarts.get(topStarts.size() - 1) == slots;
  }

  void pop() {
    topEnd = topStarts.pop();
  }

  /**
   * Returns false if the current node cannot improve with this move.
   *
   * @param gain the gain with the move, at most 0
   * @param slots how many more moves may follow it
   */
  boolean admits(int move, long gain, int slots) {
    if (slots == 0) {
      return false;
    }
    // Without sorting: each slot gives an even share of the loss, plus what its move has beyond.
    long share = -gain / slots;
    long missing = 1 - gain - share * slots;
    long deficit = 1 - moves.gain(move);
    int viable = 0;
    for (int i = interactions.start(move), end = interactions.endOfSupported(move); i < end; i++) {
      int other = interactions.other(i);
      long after = moves.gain(other) + interactions.amount(i);
      long cap = atLeastZero(after + moves.supportFrom(slots - 1, other));
      long given = MoveTable.min(cap, after - moves.startGain(other));
      deficit = atLeastZero(deficit - MoveTable.min(cap, interactions.amount(i)));
      missing = atLeastZero(missing - atLeastZero(atLeastZero(given) - share));
      viable += (int) (-cap >>> 63);
    }
    // A vertex that is not kept here is no stronger than these, of which there is one to spare.
    int start = topStarts.get(topStarts.size() - 1);
    for (int i = start; i < topEnd; i++) {
      missing -= topVertex[i] == moves.vertexOf(move) ? 0 : atLeastZero(topSupport[i] - share);
    }
    cutShort |= viable + topEnd - start > slots;
    return deficit <= 0 && missing <= 0;
  }

  /** Returns whether, since the last reset, there were more supporting vertices than slots. */
  boolean wasCutShort() {
    return cutShort;
  }

  void reset() {
    cutShort = false;
  }

  /** Notes what a move gives the set. */
  private void note(int move, long given) {
    int vertex = moves.vertexOf(move);
    long known = support[vertex];
    // Without a branch: lists the vertex if this is its first positive support, and keeps the most.
    supporting[supportingCount] = vertex;
    supportingCount += (int) ((-given & (known - 1)) >>> 63);
    support[vertex] = -MoveTable.min(-known, -given);
  }

  private void keepIfStrong(int vertex, int start, int slots) {
    long strength = support[vertex];
    if (topEnd - start == slots) {
      if (strength <= topSupport[topEnd - 1]) {
        return;
      }
      topEnd--;
    }
    int place = topEnd++;
    for (; place > start && topSupport[place - 1] < strength; place--) {
      topSupport[place] = topSupport[place - 1];
      topVertex[place] = topVertex[place - 1];
    }
    topSupport[place] = strength;
    topVertex[place] = vertex;
  }
}
