package maxccut.kflip.internal.paper;

import maxccut.internal.searching.ColoringState;

/**
 * The paper's bound for c ≥ 3. Each member takes its best new color as if it were alone, and every
 * pair of members counts as a cut edge of the largest weight.
 */
final class ManyColorBound extends UpperBound {
  ManyColorBound(ColoringState state, CandidateSet set) {
    super(state, set);
  }

  @Override
  long gainOfSet() {
    long outside = 0;
    long twiceCutInside = 0;
    for (int i = 0; i < set.size(); i++) {
      int v = set.member(i);
      long leastConflict = Long.MAX_VALUE;
      for (int color = 0; color < state.colorCount(); color++) {
        if (color != state.colorOf(v)) {
          leastConflict = Math.min(leastConflict, set.weightOutside(v, color));
          twiceCutInside += set.weightInside(v, color);
        }
      }
      outside += set.weightOutside(v, state.colorOf(v)) - leastConflict;
    }
    long pairs = (long) set.size() * (set.size() - 1) / 2;
    return outside + pairs * state.graph().maxAbsWeight() - twiceCutInside / 2;
  }

  @Override
  long beta(int vertex) {
    return 2 * set.absWeightInside(vertex);
  }
}
