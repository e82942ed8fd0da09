package maxccut.kflip.internal.paper;

import maxccut.internal.searching.ColoringState;
import maxccut.kflip.internal.FlipSearch.Found;

/**
 * The choice of colors for a set, with all other vertices fixed. It counts <em>conflict</em>, the
 * weight of the edges at the set whose ends have equal colors: less conflict is a higher value.
 */
final class LocalProblem {
  final int size;
  final int colorCount;
  private final ColoringState state;
  private final CandidateSet set;
  private final long[] between;

  LocalProblem(ColoringState state, CandidateSet set) {
    this.state = state;
    this.set = set;
    this.size = set.size();
    this.colorCount = state.colorCount();
    this.between = new long[size * size];
    for (int i = 0; i < size; i++) {
      for (int earlier = 0; earlier < i; earlier++) {
        between[i * size + earlier] =
            state.graph().weightBetween(set.member(i), set.member(earlier));
      }
    }
  }

  int currentColor(int member) {
    return state.colorOf(set.member(member));
  }

  /** Returns the conflict of a member in a color with the fixed vertices. */
  long outside(int member, int color) {
    return set.weightOutside(set.member(member), color);
  }

  long between(int member, int earlier) {
    return between[member * size + earlier];
  }

  long currentConflict() {
    long conflict = 0;
    long twiceInside = 0;
    for (int i = 0; i < size; i++) {
      conflict += outside(i, currentColor(i));
      twiceInside += set.weightInside(set.member(i), currentColor(i));
    }
    return conflict + twiceInside / 2;
  }

  Found flipTo(int[] colors) {
    int[] vertices = new int[size];
    for (int i = 0; i < size; i++) {
      vertices[i] = set.member(i);
    }
    return new Found(vertices, colors);
  }
}
