package maxccut.bound.internal.lp;

import static maxccut.bound.internal.lp.LpTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/**
 * Finds violated hypermetric inequalities with factors 1 and −1 on cliques. With all factors 1,
 * such an inequality says that a clique on more than c vertices cannot be cut whole. The search is
 * greedy: it adds the common neighbor that raises the violation most, and keeps the best prefix.
 */
final class CliqueSeparation {

  private final PairGraph pairs;
  private final int c;
  private final ConstraintPool pool;
  private final double[] cut;
  private final SplittableRandom random;
  private final int[] members;
  private final int[] factors;

  /** The common neighbors of the members, ascending. */
  private final int[] candidates;

  /** For each candidate, the sum over the members of factor times cut. */
  private final double[] pull;

  private int candidateCount;
  private long work;

  CliqueSeparation(
      PairGraph pairs, int c, ConstraintPool pool, double[] cut, SplittableRandom random) {
    this.pairs = pairs;
    this.c = c;
    this.pool = pool;
    this.cut = cut;
    this.random = random;
    members = new int[Math.max(MOST_VERTICES, Math.min(c, 2 * MOST_VERTICES) + 1)];
    factors = new int[members.length];
    candidates = new int[pairs.n];
    pull = new double[pairs.n];
  }

  /**
   * Grows cliques from random ones of some pairs.
   *
   * @param enough to stop after this many
   * @param budget about how many arcs to look at in all
   */
  void separate(IntList seeds, int enough, long budget, Deadline deadline) {
    int added = 0;
    work = 0;
    for (int left = seeds.size();
        left > 0 && added < enough && work < budget && (left % 64 > 0 || !deadline.expired());
        left--) {
      int at = random.nextInt(left);
      added += grow(seeds.get(at)) ? 1 : 0;
      seeds.set(at, seeds.get(left - 1));
    }
  }

  private boolean grow(int seed) {
    int first = pairs.oneEnd(seed);
    int second = pairs.otherEnd(seed);
    if (pairs.degree(first) > pairs.degree(second)) {
      first = second;
      second = pairs.oneEnd(seed);
    }
    members[0] = first;
    factors[0] = 1;
    candidateCount = pairs.degree(first);
    for (int i = 0; i < candidateCount; i++) {
      candidates[i] = pairs.head[pairs.firstArc[first] + i];
      pull[i] = cut[pairs.pairOfArc[pairs.firstArc[first] + i]];
    }
    int factor = c > 2 || random.nextDouble() < cut[seed] ? 1 : -1;
    int sum = 1 + factor;
    double left = factor * cut[seed];
    admit(1, second, factor);
    int bestSize = 0;
    double bestScore = 0;
    for (int size = 2; size < members.length && candidateCount > 0; ) {
      double capNow = CutConstraint.cliqueCap(sum, c);
      double plusCost = CutConstraint.cliqueCap(sum + 1, c) - capNow;
      double minusCost = CutConstraint.cliqueCap(sum - 1, c) - capNow + (c > 2 ? NOISE : 0);
      int chosen = 0;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < candidateCount; i++) {
        double gain = Math.max(pull[i] - plusCost, -pull[i] - minusCost);
        if (gain + NOISE > most) {
          gain += NOISE * random.nextDouble();
          chosen = gain > most ? i : chosen;
          most = Math.max(most, gain);
        }
      }
      factor = pull[chosen] - plusCost >= -pull[chosen] - minusCost ? 1 : -1;
      sum += factor;
      left += factor * pull[chosen];
      admit(size++, candidates[chosen], factor);
      double violation = left - CutConstraint.cliqueCap(sum, c);
      if (size > 3 && violation > LEAST_VIOLATION && violation / size > bestScore) {
        bestScore = violation / size;
        bestSize = size;
      }
    }
    return bestSize > 0
        && pool.add(
            CutConstraint.clique(
                pairs, c, Arrays.copyOf(members, bestSize), Arrays.copyOf(factors, bestSize)));
  }

  /** Makes a vertex a member, and keeps the candidates that are its neighbors. */
  private void admit(int at, int vertex, int factor) {
    members[at] = vertex;
    factors[at] = factor;
    int kept = 0;
    int arc = pairs.firstArc[vertex];
    int end = pairs.firstArc[vertex + 1];
    for (int i = 0; i < candidateCount && arc < end; i++) {
      while (arc < end - 1 && pairs.head[arc] < candidates[i]) {
        arc++;
      }
      if (pairs.head[arc] == candidates[i]) {
        candidates[kept] = candidates[i];
        pull[kept++] = pull[i] + factor * cut[pairs.pairOfArc[arc]];
      }
    }
    work += candidateCount + pairs.degree(vertex);
    candidateCount = kept;
  }
}
