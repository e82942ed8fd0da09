package maxccut.kflip.internal.fast;

import static maxccut.kflip.internal.fast.FlipTuning.*;

import java.util.Arrays;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.WorkMeter;
import maxccut.kflip.internal.FlipSearch.Found;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a minimal improving flip that contains a root.
 *
 * <p>In such a flip no proper subset gains anything, so every subset gains at least 1 on top of the
 * rest. A member that gains less on top of the other members has a <em>deficit</em>, and one of the
 * moves that support it must join. The search branches over those. docs/kflip.md proves each rule.
 */
final class SupportSearch {

  private static final int WHOLE_SET = -1;
  private static final int HOPELESS = -2;

  private final WeightedGraph graph;
  private final int c;
  private final MoveTable moves;
  private final Interactions interactions;
  private final Supporters supporters;
  private final SetBound bound;
  private final IntList members = new IntList();

  private WorkMeter meter = new WorkMeter(() -> false);
  private boolean limitedBySize;
  private @Nullable Found found;

  /** The estimate for the member that {@link #neediestMember} has just chosen. */
  private double fewestBranches;

  SupportSearch(ColoringState state, MoveTable moves, Interactions interactions) {
    this.graph = state.graph();
    this.c = state.colorCount();
    this.moves = moves;
    this.interactions = interactions;
    this.supporters = new Supporters(moves, interactions);
    this.bound = new SetBound(graph.vertexCount(), moves, interactions);
  }

  /** Returns an improving flip of at most k open moves, if a minimal one contains the root. */
  @Nullable Found from(int root, int k, WorkMeter workMeter) {
    meter = workMeter;
    limitedBySize = false;
    bound.reset();
    found = null;
    meter.charge(c);
    for (int move = root * c; move < (root + 1) * c && found == null; move++) {
      if (!moves.isClosed(move)) {
        take(move, moves.gain(move), k - 1, 0);
      }
    }
    return found;
  }

  /** Returns false if the last search would have failed in the same way for every larger k. */
  boolean wasLimitedBySize() {
    return limitedBySize || bound.wasCutShort();
  }

  /**
   * Adds a move to the flip and searches on.
   *
   * @param gain the gain of the flip with the move
   * @param slots how many more moves may follow
   * @param parent where the supporters of the flip without the move start
   */
  private void take(int move, long gain, int slots, int parent) {
    int vertex = moves.vertexOf(move);
    // With more slots than any vertex has neighbors, no move is short of support for lack of them.
    limitedBySize |= slots <= graph.maxDegree() + 1;
    members.add(move);
    if (gain > 0) {
      found = currentFlip();
    } else if (slots > 0 && !meter.charge(graph.degree(vertex) + supporters.end() - parent)) {
      int mark = moves.mark();
      int from = supporters.end();
      moves.closeAll(vertex);
      interactions.apply(move, 1);
      supporters.extend(parent, move, members.size() - 1, slots);
      if (bound.push(supporters, from, gain, slots)) {
        branch(gain, slots, from);
      }
      bound.pop();
      supporters.truncate(from);
      interactions.apply(move, -1);
      moves.reopen(mark);
    }
    members.pop();
  }

  private void branch(long gain, int slots, int from) {
    int needy = neediestMember(from);
    if (needy == HOPELESS) {
      return;
    }
    if (-gain >= slots && bound.isFull(slots) && branchOnStrong(gain, slots, from)) {
      return;
    }
    int first = from;
    int end = supporters.end();
    // What the member or the set would gain with all the support that is still to be had.
    long reach = needy == WHOLE_SET ? gain : moves.gainOfTaken(members.get(needy));
    if (needy != WHOLE_SET) {
      first = supporters.endOf(needy - 1, from);
      end = supporters.endOf(needy, first);
    }
    reach = supporters.addSupport(reach, first, end);
    for (int i = first; i < end && reach > 0 && found == null && !meter.stopped(); i++) {
      int move = supporters.move(i);
      reach -= reach < Supporters.PLENTY ? supporters.support(i) : 0;
      if (needy == WHOLE_SET ? moves.gain(move) > moves.startGain(move) : !moves.isClosed(move)) {
        tryAndClose(move, gain, slots, from, reach > 0);
      }
    }
  }

  /**
   * If the set needs more than an even share of its loss from every slot, a move that gives more
   * must join. Branches over those and returns true, unless a member leaves fewer branches.
   */
  private boolean branchOnStrong(long gain, int slots, int from) {
    long share = -gain / slots;
    int end = supporters.end();
    long excess = 0;
    int strong = 0;
    for (int i = from; i < end && excess < Supporters.PLENTY; i++) {
      long beyond = MoveTable.atLeastZero(supporters.given(i) - share);
      excess += beyond;
      strong += (int) (-beyond >>> 63);
    }
    long reach = gain + slots * share + excess;
    if (excess >= Supporters.PLENTY || (double) strong * reach / excess >= fewestBranches) {
      return false;
    }
    limitedBySize = true;
    for (int i = from; i < end && reach > 0 && found == null && !meter.stopped(); i++) {
      if (supporters.given(i) > share) {
        reach -= supporters.given(i) - share;
        if (!moves.isClosed(supporters.move(i))) {
          tryAndClose(supporters.move(i), gain, slots, from, reach > 0);
        }
      }
    }
    return true;
  }

  private void tryAndClose(int move, long gain, int slots, int from, boolean moreFollow) {
    int degree = graph.degree(moves.vertexOf(move));
    long after = gain + moves.gain(move);
    meter.charge(degree);
    if (after > 0 || bound.admits(move, after, slots - 1)) {
      take(move, after, slots - 1, from);
    }
    moves.close(
        move, moreFollow && slots >= MIN_SLOTS_TO_WITHDRAW && degree <= MAX_DEGREE_TO_WITHDRAW);
  }

  /** Returns the member whose deficit leaves the fewest branches. */
  private int neediestMember(int from) {
    int neediest = WHOLE_SET;
    fewestBranches = Double.POSITIVE_INFINITY;
    int end = from;
    for (int index = 0; index < members.size(); index++) {
      int first = end;
      end = supporters.endOf(index, first);
      int member = members.get(index);
      long gain = moves.gainOfTaken(member);
      if (gain <= 0) {
        long support = Math.min(supporters.addSupport(0, first, end), moves.openSupport(member));
        if (gain + support <= 0) {
          return HOPELESS;
        }
        // Branching ends once the supporters left cannot cover the deficit.
        double branches = (double) (end - first) * (gain + support) / support;
        if (branches < fewestBranches) {
          fewestBranches = branches;
          neediest = index;
        }
      }
    }
    return neediest;
  }

  private Found currentFlip() {
    int[] flip = members.toArray();
    return new Found(
        Arrays.stream(flip).map(move -> move / c).toArray(),
        Arrays.stream(flip).map(move -> move % c).toArray());
  }
}
