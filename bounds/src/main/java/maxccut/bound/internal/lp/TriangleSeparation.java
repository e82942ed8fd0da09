package maxccut.bound.internal.lp;

import static maxccut.bound.internal.lp.LpTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/**
 * Finds violated triangles by trying all on a pair. On a dense graph nearly every violated cycle is
 * one, and a search for shortest paths would spend its work on a few sources.
 */
final class TriangleSeparation {
  private TriangleSeparation() {}

  static boolean suits(PairGraph pairs) {
    return pairs.head.length
        >= Math.max(LEAST_TRIANGLE_DEGREE, LEAST_TRIANGLE_SHARE * pairs.n) * pairs.n;
  }

  /** Adds the most violated triangle on each of some pairs, and returns how many were new. */
  static int separate(
      PairGraph pairs,
      ConstraintPool pool,
      double[] cut,
      IntList seeds,
      double tolerance,
      SplittableRandom random,
      Deadline deadline) {
    int[] pairTo = new int[pairs.n];
    int marked = -1;
    int added = 0;
    for (int i = 0; i < seeds.size() && (i % 64 > 0 || !deadline.expired()); i++) {
      int base = seeds.get(i);
      int u = pairs.oneEnd(base);
      int v = pairs.otherEnd(base);
      if (u != marked) {
        marked = u;
        Arrays.fill(pairTo, -1);
        for (int arc = pairs.firstArc[u]; arc < pairs.firstArc[u + 1]; arc++) {
          pairTo[pairs.head[arc]] = pairs.pairOfArc[arc];
        }
      }
      int best = -1;
      double most = tolerance;
      // A random start spreads equally violated triangles over their third vertices.
      int first = pairs.firstArc[v];
      int end = pairs.firstArc[v + 1];
      int arc = first + random.nextInt(end - first);
      for (int left = end - first; left > 0; left--, arc = arc + 1 == end ? first : arc + 1) {
        int side = pairTo[pairs.head[arc]];
        if (side >= 0) {
          double x = cut[side];
          double y = cut[pairs.pairOfArc[arc]];
          double violation = Math.max(cut[base] - x - y, Math.abs(x - y) - cut[base]);
          if (violation > most) {
            most = violation;
            best = arc;
          }
        }
      }
      if (best >= 0) {
        int[] sides = {base, pairs.pairOfArc[best], pairTo[pairs.head[best]]};
        int[] signs = {-1, -1, -1};
        int longest = 0;
        for (int side = 1; side < 3; side++) {
          longest = cut[sides[side]] > cut[sides[longest]] ? side : longest;
        }
        signs[longest] = 1;
        added +=
            pool.add(CutConstraint.cycle(new int[] {u, v, pairs.head[best]}, sides, signs)) ? 1 : 0;
      }
    }
    return added;
  }
}
