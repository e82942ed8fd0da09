package maxccut.bound.internal.lp;

import static maxccut.bound.internal.lp.LpTuning.*;

import maxccut.search.Deadline;

/**
 * Solves a program roughly by the proximal point method. A step moves the fractional cut along the
 * weights, and projects it back onto the constraints by Hildreth's method: coordinate ascent on the
 * amounts. The amounts prove a bound at any time. A step takes time linear in the constraints'
 * total length.
 */
final class ProximalSteps {

  private final ConstraintPool pool;
  private final double[] cut;
  private final float[] stride;

  /** The point before it is clipped to [0, 1]: the last cut, plus stride times the rest. */
  private final double[] point;

  private final int[] poolIndex;
  private final int[] first;
  private final double[] cap;
  private final double[] gain;
  private final double[] amount;
  private final int[] pair;
  private final float[] coefficient;
  private final float[] pull;

  /**
   * Lays the constraints out in flat arrays.
   *
   * @param cut the fractional cut, which the steps change
   * @param stride by how much a unit of weight moves each pair; 0 for those that are fixed
   */
  ProximalSteps(PairGraph pairs, ConstraintPool pool, double[] cut, float[] stride) {
    this.pool = pool;
    this.cut = cut;
    this.stride = stride;
    int rows = pool.size();
    poolIndex = byLength(pool);
    first = new int[rows + 1];
    for (int row = 0; row < rows; row++) {
      first[row + 1] = first[row] + pool.get(poolIndex[row]).pairs.length;
    }
    cap = new double[rows];
    gain = new double[rows];
    amount = new double[rows];
    pair = new int[first[rows]];
    coefficient = new float[pair.length];
    pull = new float[pair.length];
    point = new double[cut.length];
    for (int p = 0; p < cut.length; p++) {
      point[p] = cut[p] + stride[p] * (double) pairs.weight[p];
    }
    for (int row = 0; row < rows; row++) {
      load(row);
    }
  }

  private static int[] byLength(ConstraintPool pool) {
    int[] next = new int[LONGEST_SORTED + 2];
    for (int i = 0; i < pool.size(); i++) {
      next[Math.min(LONGEST_SORTED, pool.get(i).pairs.length) + 1]++;
    }
    for (int length = 0; length <= LONGEST_SORTED; length++) {
      next[length + 1] += next[length];
    }
    int[] order = new int[pool.size()];
    for (int i = 0; i < order.length; i++) {
      order[next[Math.min(LONGEST_SORTED, pool.get(i).pairs.length)]++] = i;
    }
    return order;
  }

  private void load(int row) {
    CutConstraint constraint = pool.get(poolIndex[row]);
    amount[row] = pool.amount(poolIndex[row]);
    cap[row] = constraint.cap;
    double curvature = 0;
    for (int i = 0, at = first[row]; i < constraint.pairs.length; i++, at++) {
      int p = constraint.pairs[i];
      pair[at] = p;
      coefficient[at] = (float) constraint.coefficients[i];
      pull[at] = coefficient[at] * stride[p];
      curvature += coefficient[at] * pull[at];
      point[p] -= amount[row] * pull[at];
    }
    gain[row] = curvature > 0 ? OVER_RELAXATION / curvature : 0;
  }

  /** Makes some steps, and puts the amounts back into the pool. */
  void run(int steps, Deadline deadline) {
    for (int step = 0; step < steps && !deadline.expired(); step++) {
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        sweep(sweep == 0);
      }
      for (int p = 0; p < cut.length; p++) {
        double clipped = Math.max(0, Math.min(1, point[p]));
        point[p] += clipped - cut[p];
        cut[p] = clipped;
      }
    }
    for (int row = 0; row < amount.length; row++) {
      pool.setAmount(poolIndex[row], amount[row]);
    }
  }

  private void sweep(boolean idleToo) {
    for (int row = 0; row < amount.length; row++) {
      if (idleToo || amount[row] > 0) {
        adjust(row);
      }
    }
  }

  private void adjust(int row) {
    int from = first[row];
    int to = first[row + 1];
    double twice = 0;
    for (int at = from; at < to; at++) {
      // Twice the clipped value, without a branch.
      double x = point[pair[at]];
      twice += coefficient[at] * (Math.abs(x) - Math.abs(x - 1) + 1);
    }
    double change = Math.max(-amount[row], (0.5 * twice - cap[row]) * gain[row]);
    if (change != 0) {
      amount[row] += change;
      for (int at = from; at < to; at++) {
        point[pair[at]] -= change * pull[at];
      }
    }
  }
}
