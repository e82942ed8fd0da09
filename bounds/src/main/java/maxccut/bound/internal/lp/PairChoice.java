package maxccut.bound.internal.lp;

import static maxccut.bound.internal.lp.LpTuning.*;

/** Chooses two vertices to branch on: far from decided, and where much of the bound depends. */
final class PairChoice {

  private final PairGraph pairs;
  private final double[] cut;

  PairChoice(PairGraph pairs, double[] cut) {
    this.pairs = pairs;
    this.cut = cut;
  }

  /** Returns the free pair with the most doubt times the amounts of its constraints, or -1. */
  int mostDoubtful(ConstraintPool pool) {
    double[] score = new double[cut.length];
    for (int i = 0; i < pool.size(); i++) {
      for (int p : pool.get(i).pairs) {
        score[p] += pool.amount(i);
      }
    }
    double[] around = new double[pairs.n];
    for (int p = 0; p < cut.length; p++) {
      if (!pairs.isGone(p)) {
        score[p] = (score[p] + TINY) * (doubt(p) + TINY);
        around[pairs.oneEnd(p)] += score[p];
        around[pairs.otherEnd(p)] += score[p];
      }
    }
    int best = -1;
    for (int p = 0; p < cut.length; p++) {
      if (!pairs.isGone(p) && !pairs.apart[p]) {
        score[p] *= Math.pow(around[pairs.oneEnd(p)] * around[pairs.otherEnd(p)], ENDS_POWER);
        best = best < 0 || score[p] > score[best] ? p : best;
      }
    }
    return best;
  }

  double doubt(int pair) {
    return Math.min(cut[pair], 1 - cut[pair]);
  }

  /**
   * With more than two colors, an integral cut can obey all constraints and still need too many
   * colors. Then this takes the heaviest pair that its rounding fails to cut. It returns one end,
   * and the vertex without a pair to it that shares the most neighbors across the cut; or nothing.
   */
  int[] nearConflict(int[] colors) {
    int conflict = -1;
    for (int p = 0; p < cut.length; p++) {
      if (!pairs.isGone(p)
          && cut[p] > 0.5
          && colors[pairs.oneEnd(p)] == colors[pairs.otherEnd(p)]
          && (conflict < 0 || pairs.weight[p] > pairs.weight[conflict])) {
        conflict = p;
      }
    }
    int[] best = {};
    double most = 0;
    for (int side = 0; side < 2 && conflict >= 0; side++) {
      int v = side == 0 ? pairs.oneEnd(conflict) : pairs.otherEnd(conflict);
      double[] shared = new double[pairs.n];
      for (int arc = pairs.firstArc[v]; arc < pairs.firstArc[v + 1]; arc++) {
        int u = pairs.head[arc];
        for (int next = pairs.firstArc[u]; next < pairs.firstArc[u + 1]; next++) {
          int far = pairs.head[next];
          shared[far] += cut[pairs.pairOfArc[arc]] * cut[pairs.pairOfArc[next]];
          if (shared[far] > most && far != v && pairs.between(v, far) < 0) {
            most = shared[far];
            best = new int[] {v, far};
          }
        }
      }
    }
    return best;
  }
}
