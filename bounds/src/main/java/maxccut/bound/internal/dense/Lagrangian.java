package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import maxccut.graph.WeightedGraph;

/**
 * The function that the vectors minimize: the weighted sum of their inner products, plus a penalty
 * around each inequality's multiplier (the augmented Lagrangian). One pass over flat arrays gives
 * its value and its slope on each pair.
 */
final class Lagrangian implements SphereDescent.Objective {

  private final FloatMath math = FloatMath.FASTEST;
  private final PairSlots slots;
  private final WeightedGraph graph;
  private final int c;
  private final double scale;
  private double stiffness;

  private float[] weights = {};
  private float[] products = {};
  private float[] slopes = {};
  private int length;
  private int count;

  /**
   * The inequalities from this one on are large, and are evaluated on the vectors and not on pairs.
   */
  private int firstSummed;

  private List<SignedSet> sets = List.of();
  private final float[] sum;

  /**
   * For each inequality, where its pairs of like signs end in {@link #pairs}, and then where all
   * do.
   */
  private int[] ends = {};

  private int[] pairs = {};
  private float[] least = {};
  private float[] penalty = {};
  private float[] multiplier = {};
  private float[] lowest = {};
  private float[] pressure = {};

  /**
   * Takes the weights divided by a scale.
   *
   * @param stiffness three times the penalty of a triangle
   */
  Lagrangian(PairSlots slots, WeightedGraph graph, int c, double scale, double stiffness) {
    this.slots = slots;
    this.graph = graph;
    this.c = c;
    this.scale = scale;
    this.stiffness = stiffness;
    this.sum = new float[slots.rank()];
  }

  /** Takes the inequalities, the small ones first, and their multipliers as they are now. */
  void load(List<SignedSet> sets) {
    slots.arrange(graph, sets);
    length = FloatMath.padded(slots.count());
    if (weights.length < length) {
      weights = new float[length];
      products = new float[length];
      slopes = new float[length];
    }
    Arrays.fill(weights, 0);
    graph.forEachEdge(
        (u, v, weight) -> weights[slots.slot(u, v)] = (float) ((double) weight / scale));
    count = sets.size();
    this.sets = List.copyOf(sets);
    int pairCount = 0;
    for (firstSummed = 0;
        firstSummed < count && sets.get(firstSummed).members.length < LEAST_SUMMED;
        firstSummed++) {
      int size = sets.get(firstSummed).members.length;
      pairCount += size * (size - 1) / 2;
    }
    reserve(pairCount);
    int end = 0;
    for (int t = 0; t < count; t++) {
      SignedSet set = sets.get(t);
      for (int unlike = 0; unlike < 2 && t < firstSummed; unlike++) {
        end = listPairs(set.members, unlike, end);
        ends[2 * t + unlike] = end;
      }
      least[t] = (float) (t < firstSummed ? set.least(c) : set.leastSquare(c) / 2);
      int size = set.members.length;
      penalty[t] =
          (float)
              ((set.equation ? EQUATION_STIFFNESS : 1)
                  * stiffness
                  / size
                  * (3 + SOFTENING)
                  / (size + SOFTENING));
      double ahead = set.multiplier + MOMENTUM * set.change;
      multiplier[t] = (float) (set.equation ? ahead : Math.max(0, ahead));
      lowest[t] = set.equation ? Float.NEGATIVE_INFINITY : 0;
    }
  }

  void soften(double factor) {
    stiffness *= factor;
  }

  /**
   * Moves these multiples of the loaded inequalities out of the weights, and drops the penalties.
   * What remains is a plain semidefinite program. Returns what the multiples guarantee.
   */
  double freeze(IntToDoubleFunction amount) {
    double guaranteed = 0;
    for (int t = 0; t < count; t++) {
      takeOut(weights, sets.get(t).members, (float) amount.applyAsDouble(t));
      guaranteed += amount.applyAsDouble(t) * sets.get(t).least(c);
    }
    count = 0;
    firstSummed = 0;
    return guaranteed;
  }

  /** Returns the multiplier that the last evaluation suggests for an inequality. */
  double pressure(int inequality) {
    return pressure[inequality];
  }

  /** Returns the slopes of the last evaluation, by slot. */
  float[] slopes() {
    return slopes;
  }

  /**
   * Returns the slopes with those of the large inequalities, on all pairs in both orders. The slots
   * must be dense.
   */
  float[] slopesOfAll() {
    for (int t = firstSummed; t < count; t++) {
      takeOut(slopes, sets.get(t).members, pressure[t]);
    }
    slots.mirror(slopes);
    return slopes;
  }

  @Override
  public double evaluate(float[] vectors, float[] gradient) {
    slots.innerProducts(vectors, products);
    System.arraycopy(weights, 0, slopes, 0, length);
    double value = penalties();

    for (int from = 0; from < length; from += SUM_LENGTH) {
      value += math.dot(weights, from, products, from, Math.min(SUM_LENGTH, length - from));
    }
    slots.apply(slopes, vectors, gradient);
    for (int t = firstSummed; t < count; t++) {
      int[] members = sets.get(t).members;
      value += press(t, least[t] - math.signedSum(sum, vectors, members) / 2);
      if (pressure[t] != 0) {
        math.addToRows(gradient, members, -pressure[t], sum);
      }
    }
    return value;
  }

  private double penalties() {
    double value = 0;
    for (int t = 0, start = 0; t < firstSummed; start = ends[2 * t + 1], t++) {
      float like = 0;
      float unlike = 0;
      int at = start;
      for (int end = ends[2 * t]; at < end; at++) {
        like += products[pairs[at]];
      }
      for (int end = ends[2 * t + 1]; at < end; at++) {
        unlike += products[pairs[at]];
      }
      value += press(t, least[t] - like + unlike);
      if (pressure[t] != 0) {
        spread(slopes, start, t, pressure[t]);
      }
    }
    return value;
  }

  /** Sets an inequality's pressure, and returns its penalty. */
  private float press(int t, float violation) {
    float pushed = multiplier[t] + penalty[t] * violation;
    pushed = pushed > lowest[t] ? pushed : 0;
    pressure[t] = pushed;
    return (pushed - multiplier[t]) * (pushed + multiplier[t]) / (2 * penalty[t]);
  }

  private void takeOut(float[] target, int[] members, float amount) {
    for (int a = 0; a < members.length && amount != 0; a++) {
      float signed = SignedSet.sign(members[a]) * amount;
      for (int b = members.length - 1; members[b] != members[a]; b--) {
        target[slots.slot(members[a] >> 1, members[b] >> 1)] -= SignedSet.sign(members[b]) * signed;
      }
    }
  }

  private void spread(float[] target, int start, int t, float amount) {
    int at = start;
    for (int end = ends[2 * t]; at < end; at++) {
      target[pairs[at]] -= amount;
    }
    for (int end = ends[2 * t + 1]; at < end; at++) {
      target[pairs[at]] += amount;
    }
  }

  private int listPairs(int[] members, int unlike, int from) {
    int end = from;
    for (int a = 0; a < members.length; a++) {
      for (int b = members.length - 1; members[b] != members[a]; b--) {
        pairs[end] = slots.slot(members[a] >> 1, members[b] >> 1);
        end += 1 ^ unlike ^ ((members[a] ^ members[b]) & 1);
      }
    }
    return end;
  }

  private void reserve(int pairCount) {
    pairs = pairs.length > pairCount ? pairs : new int[2 * pairCount + 1];
    if (least.length < count) {
      ends = new int[4 * count];
      least = new float[2 * count];
      penalty = new float[2 * count];
      multiplier = new float[2 * count];
      lowest = new float[2 * count];
      pressure = new float[2 * count];
    }
  }
}
