package maxccut.kflip.internal.paper;

import java.util.BitSet;
import java.util.Comparator;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;
import maxccut.kflip.internal.LargestSum;

/**
 * What the paper's two upper bounds share. With r vertices still to add to S', no flip gains more
 * than a term for S' itself, plus the r largest values α_v, plus 2·C(r, 2)·ω_max. Here α_v is the
 * best single gain of v plus a correction β_v for its edges to S', and v ranges over V_k.
 */
abstract class UpperBound {
  final ColoringState state;
  final CandidateSet set;
  private final long[] singleGain;
  private final LargestSum largest = new LargestSum();
  private BitSet remaining = new BitSet();
  private int[] byFallingGain = {};

  /** The term for S', as of the last set that lacked only one vertex. */
  private long gainBeforeLast;

  UpperBound(ColoringState state, CandidateSet set) {
    this.state = state;
    this.set = set;
    this.singleGain = new long[state.graph().vertexCount()];
  }

  /** Returns at least the most that recoloring exactly S' gains. */
  abstract long gainOfSet();

  abstract long beta(int vertex);

  /** Gets ready for the current coloring. Returns false if the bound could overflow. */
  final boolean prepare(BitSet remaining, int k) {
    this.remaining = remaining;
    remaining.stream().forEach(v -> singleGain[v] = state.bestGain(v));
    gainBeforeLast = 0;
    if (k > 1) {
      byFallingGain =
          remaining.stream()
              .boxed()
              .sorted(Comparator.comparingLong(v -> -singleGain[v]))
              .mapToInt(v -> v)
              .toArray();
    }
    return 2.0 * k * k * state.graph().maxAbsWeight() + 8.0 * state.graph().totalAbsWeight()
        < 0x1p62;
  }

  /** Returns false if no flip of S' and {@code missing} further vertices improves. */
  final boolean mayImprove(int missing) {
    long own = gainOfSet();
    if (missing == 0) {
      return own > 0;
    }
    if (missing == 1) {
      gainBeforeLast = own;
    }
    largest.reset(missing);
    int far = 0;
    for (int i = 0; i < byFallingGain.length && far < missing; i++) {
      int v = byFallingGain[i];
      if (set.absWeightInside(v) == 0 && isAvailable(v)) {
        largest.offer(singleGain[v]);
        far++;
      }
    }
    IntList frontier = set.frontier();
    for (int i = 0; i < frontier.size(); i++) {
      int v = frontier.get(i);
      if (isAvailable(v)) {
        largest.offer(singleGain[v] + beta(v));
      }
    }
    return own + largest.sum() + state.graph().maxAbsWeight() * missing * (missing - 1) > 0;
  }

  /** The same bound, where the one missing vertex is known. */
  final boolean mayImproveWithLast(int vertex) {
    return gainBeforeLast + singleGain[vertex] + beta(vertex) > 0;
  }

  private boolean isAvailable(int vertex) {
    return !set.contains(vertex) && remaining.get(vertex);
  }
}
