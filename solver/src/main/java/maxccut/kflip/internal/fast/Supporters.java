package maxccut.kflip.internal.fast;

import java.util.Arrays;

/**
 * A stack with one list for each node on the search path: the moves that can still join and that
 * support a member, grouped by member. A node filters its parent's list and appends the supporters
 * of the new member, so the lists shrink as the slots run out.
 */
final class Supporters {
  /** Sums of support stop here, above any deficit and below an overflow. */
  static final long PLENTY = 1L << 62;

  private final MoveTable moves;
  private final Interactions interactions;
  private int[] move = new int[1024];
  private int[] member = new int[1024];

  /** The interaction with the member. */
  private long[] amount = new long[1024];

  /** That, or the cap if it is less: the most that the move can gain on top of the rest. */
  private long[] support = new long[1024];

  /** The interaction with the whole set, or the cap if that is less. */
  private long[] given = new long[1024];

  private int end;

  Supporters(MoveTable moves, Interactions interactions) {
    this.moves = moves;
    this.interactions = interactions;
  }

  /** Pushes the list of a flip that has gained a member, given where the last list starts. */
  void extend(int parent, int newMove, int newMember, int slots) {
    int parentEnd = end;
    int start = interactions.start(newMove);
    int stop = interactions.endOfSupported(newMove);
    reserve(parentEnd - parent + stop - start);
    for (int i = parent; i < parentEnd; i++) {
      addIfViable(move[i], member[i], amount[i], slots);
    }
    for (int i = start; i < stop; i++) {
      addIfViable(interactions.other(i), newMember, interactions.amount(i), slots);
    }
  }

  /** Always writes, and keeps the entry only if its cap is positive. That saves a branch. */
  private void addIfViable(int candidate, int supported, long interaction, int slots) {
    long most = moves.gain(candidate) + moves.supportFrom(slots - 1, candidate);
    move[end] = candidate;
    member[end] = supported;
    amount[end] = interaction;
    support[end] = MoveTable.min(most, interaction);
    given[end] = MoveTable.min(most, moves.gain(candidate) - moves.startGain(candidate));
    end += (int) (-most >>> 63);
  }

  int end() {
    return end;
  }

  void truncate(int newEnd) {
    end = newEnd;
  }

  /** Returns where the entries of the members up to one end in the last list, from an index on. */
  int endOf(int lastMember, int from) {
    int index = from;
    while (index < end && member[index] <= lastMember) {
      index++;
    }
    return index;
  }

  int move(int index) {
    return move[index];
  }

  /** Returns how much of the set's loss an entry's move can cover. */
  long given(int index) {
    return given[index];
  }

  /** Returns how much of its member's deficit an entry can cover. */
  long support(int index) {
    return support[index];
  }

  /**
   * Returns a number plus the support of a range of entries, or {@link #PLENTY} if that is less.
   */
  long addSupport(long start, int from, int to) {
    long sum = start;
    for (int i = from; i < to && sum < PLENTY; i++) {
      sum += support(i);
    }
    return Math.min(sum, PLENTY);
  }

  private void reserve(int more) {
    if (end + more > move.length) {
      int length = 2 * (end + more);
      move = Arrays.copyOf(move, length);
      member = Arrays.copyOf(member, length);
      amount = Arrays.copyOf(amount, length);
      given = Arrays.copyOf(given, length);
      support = Arrays.copyOf(support, length);
    }
  }
}
