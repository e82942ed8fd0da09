package maxccut.kflip.internal.paper;

import maxccut.internal.searching.ColoringState;

/** The paper's bound for c = 2, where the gain of S' and each β_v are exact. */
final class TwoColorBound extends UpperBound {
  TwoColorBound(ColoringState state, CandidateSet set) {
    super(state, set);
  }

  @Override
  long gainOfSet() {
    long gain = 0;
    for (int i = 0; i < set.size(); i++) {
      int v = set.member(i);
      int color = state.colorOf(v);
      gain += set.weightOutside(v, color) - set.weightOutside(v, 1 - color);
    }
    return gain;
  }

  @Override
  long beta(int vertex) {
    int color = state.colorOf(vertex);
    return 2 * (set.weightInside(vertex, 1 - color) - set.weightInside(vertex, color));
  }
}
