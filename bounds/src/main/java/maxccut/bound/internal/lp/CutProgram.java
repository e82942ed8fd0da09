package maxccut.bound.internal.lp;

import static maxccut.bound.internal.lp.LpTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/**
 * The linear relaxation of Max c-Cut by cycle and clique inequalities, for one node of a tree. Each
 * pair has a variable in [0, 1] that says how far it is cut. A round adds violated constraints, and
 * solves the program roughly by {@link ProximalSteps}.
 *
 * <p>Vertices keep the numbers that they have in the whole graph. One that has joined another is
 * left without pairs.
 */
public final class CutProgram {

  /** The bound is off by about this share of the total weight. */
  private static final double SUM_ERROR = 1e-14;

  /** Certificates count in a unit of which the total weight takes at most so many digits. */
  private static final int MOST_DIGITS = 18;

  private final PairGraph pairs;
  private final int c;
  private final ConstraintPool pool;
  private final double[] cut;
  private final SplittableRandom random;
  private final float[] stride;
  private final double totalWeight;
  private int[] colors;
  private long reach;
  private double bound = Double.POSITIVE_INFINITY;

  /** A factor on all strides, and a divisor of the least violation. */
  private int haste = 1;

  private CutProgram(
      PairGraph pairs,
      int c,
      ConstraintPool pool,
      double[] cut,
      long reach,
      SplittableRandom random) {
    this.reach = reach;
    this.pairs = pairs;
    this.c = c;
    this.pool = pool;
    this.cut = cut;
    this.random = random;
    double total = 0;
    for (long weight : pairs.weight) {
      total += (double) Math.abs(weight);
    }
    totalWeight = Math.max(1, total);
    double typical = typicalWeight(pairs, totalWeight);
    stride = new float[cut.length];
    for (int p = 0; p < cut.length; p++) {
      stride[p] =
          pairs.apart[p] ? 0 : (float) (STRIDE / ((double) Math.abs(pairs.weight[p]) + typical));
      cut[p] = pairs.apart[p] ? 1 : cut[p];
    }
    colors = new int[0];
  }

  /** Returns the mean size of a weight, which a few very heavy ones do not raise. */
  private static double typicalWeight(PairGraph pairs, double totalWeight) {
    int count = Math.max(1, pairs.head.length / 2);
    double mean = totalWeight / count;
    for (double before = Double.POSITIVE_INFINITY; mean < before / 2 && mean > 1; ) {
      before = mean;
      double sum = 0;
      for (long weight : pairs.weight) {
        sum += Math.min((double) Math.abs(weight), HEAVY * before);
      }
      mean = sum / count;
    }
    return Math.max(mean, 1.0 / count);
  }

  /** Returns the program of a whole graph, with no constraints yet. */
  public static CutProgram of(WeightedGraph graph, int c, SplittableRandom random) {
    PairGraph pairs = PairGraph.of(graph);
    double[] cut = new double[pairs.count()];
    Arrays.setAll(cut, p -> pairs.weight[p] > 0 ? 1 : 0);
    return new CutProgram(pairs, c, new ConstraintPool(), cut, FIRST_REACH, random);
  }

  /** Returns a child in which a vertex has the color of another, or the opposite of two colors. */
  public CutProgram joined(int kept, int gone, boolean opposite, SplittableRandom childRandom) {
    PairGraph fewer = pairs.joined(kept, gone, opposite);
    double[] start = cut.clone();
    for (int arc = pairs.firstArc[gone]; arc < pairs.firstArc[gone + 1] && opposite; arc++) {
      start[pairs.pairOfArc[arc]] = 1 - cut[pairs.pairOfArc[arc]];
    }
    return new CutProgram(
        fewer,
        c,
        pool.mapped(old -> old.joined(fewer, c, kept, gone, opposite)),
        start,
        reach,
        childRandom);
  }

  /** Returns a child in which two vertices differ. */
  public CutProgram separated(int u, int v, SplittableRandom childRandom) {
    PairGraph more = pairs.separated(u, v);
    return new CutProgram(
        more, c, pool.mapped(old -> old), Arrays.copyOf(cut, more.count()), reach, childRandom);
  }

  /** Exchanges idle constraints for violated ones, and makes some steps. */
  public void round(Deadline deadline) {
    pool.dropIdle();
    if (colors.length == 0) {
      colors = CutRounding.of(pairs, c, cut, random);
    }
    double tolerance = DECIDED / haste;
    // The coloring obeys every constraint, so a violated one has a pair on which the two disagree.
    IntList doubtful = new IntList();
    IntList sources = new IntList();
    boolean[] isSource = new boolean[pairs.n];
    for (int p = 0; p < cut.length; p++) {
      if (!pairs.isGone(p) && disagreement(p) > tolerance) {
        doubtful.add(p);
        int end = random.nextBoolean() ? pairs.oneEnd(p) : pairs.otherEnd(p);
        if (!isSource[end]) {
          isSource[end] = true;
          sources.add(end);
        }
      }
    }
    int m = cut.length;
    int enough = quota(CYCLES_PER_PAIR);
    int added =
        new CycleSeparation(pairs, c, pool, cut, tolerance)
            .separate(sources, enough, SEARCH_PER_PAIR * m, reach, random, deadline);
    if (added < Math.min(enough, sources.size()) / SOURCES_PER_CYCLE + 1) {
      reach = Math.min(2 * reach, Math.max(FIRST_REACH, 2L * m));
    }
    if (c > 2 && TriangleSeparation.suits(pairs)) {
      added += TriangleSeparation.separate(pairs, pool, cut, doubtful, tolerance, random, deadline);
    }
    new CliqueSeparation(pairs, c, pool, cut, random)
        .separate(doubtful, quota(CLIQUES_PER_PAIR), CLIQUE_SEARCH_PER_PAIR * m, deadline);
    float[] hastened = new float[m];
    for (int p = 0; p < m; p++) {
      hastened[p] = haste * stride[p];
    }
    new ProximalSteps(pairs, pool, cut, hastened).run(STEPS, deadline);
    double before = bound;
    bound = provedByAmounts();
    boolean creeps =
        Math.abs(before - bound) < CREEPING * (bound - value()) && added < enough * FEW;
    haste = creeps ? Math.min(MOST_HASTE, HASTE_GROWTH * haste) : Math.max(1, haste / HASTE_GROWTH);
    colors = CutRounding.of(pairs, c, cut, random);
  }

  private int quota(double perPair) {
    long fitting = Runtime.getRuntime().maxMemory() / HEAP_PER_CONSTRAINT;
    return 1 + (int) Math.min(perPair * cut.length, (double) fitting);
  }

  private double disagreement(int pair) {
    return colors[pairs.oneEnd(pair)] == colors[pairs.otherEnd(pair)] ? cut[pair] : 1 - cut[pair];
  }

  /** Returns a coloring near the last round's cut. The caller must not change it. */
  public int[] roundedColors() {
    return colors;
  }

  /** Estimates the program's value, which the bound approaches from above. */
  public double value() {
    double value = 0;
    for (int p = 0; p < cut.length; p++) {
      value += (double) pairs.weight[p] * cut[p];
    }
    return value;
  }

  /** Returns what the amounts prove, up to rounding. */
  public double bound() {
    return bound;
  }

  /** Tells whether a check is worth a try. Sums of doubles cannot tell for sure. */
  public boolean mayProveBelow(double value) {
    return bound < value + SUM_ERROR * totalWeight;
  }

  private double provedByAmounts() {
    double[] taken = new double[cut.length];
    double sum = 0;
    for (int i = 0; i < pool.size(); i++) {
      CutConstraint constraint = pool.get(i);
      double amount = pool.amount(i);
      sum += amount * constraint.cap;
      for (int at = 0; amount > 0 && at < constraint.pairs.length; at++) {
        taken[constraint.pairs[at]] += amount * constraint.coefficients[at];
      }
    }
    for (int p = 0; p < cut.length; p++) {
      double rest = (double) pairs.weight[p] - taken[p];
      sum += pairs.apart[p] ? rest : Math.max(0, rest);
    }
    return sum;
  }

  /**
   * Returns the amounts for the checker.
   *
   * @param number gives a vertex its number in the node's graph
   */
  public Pieces pieces(IntUnaryOperator number) {
    double largest = totalWeight;
    for (int i = 0; i < pool.size(); i++) {
      for (int coefficient : pool.get(i).coefficients) {
        largest += pool.amount(i) * Math.abs(coefficient);
      }
    }
    // Rounding all amounts should cost a small part of one unit of weight, if 64 bits allow that.
    int exponent =
        Math.max(
            (int) Math.ceil(Math.log10(largest)) - MOST_DIGITS,
            -3 - (int) Math.log10(1.0 + pool.size()));
    double units = Math.pow(10, -exponent);
    List<Cycle> cycles = new ArrayList<>();
    List<Hypermetric> cliques = new ArrayList<>();
    for (int i = 0; i < pool.size(); i++) {
      long amount = Math.round(pool.amount(i) * units);
      if (amount > 0 && pool.get(i).isCycle) {
        cycles.add(pool.get(i).toCycle(amount, number));
      } else if (amount > 0) {
        cliques.add(pool.get(i).toHypermetric(amount, number));
      }
    }
    return new Pieces(exponent, cycles, List.of(), cliques, null);
  }

  /** Returns two vertices to branch on, or none if it knows no pair that is still free. */
  public int[] branchingPair() {
    PairChoice choice = new PairChoice(pairs, cut);
    int pair = choice.mostDoubtful(pool);
    int[] unpaired =
        c > 2 && (pair < 0 || choice.doubt(pair) < DECIDED)
            ? choice.nearConflict(colors)
            : new int[0];
    return pair < 0 || unpaired.length > 0
        ? unpaired
        : new int[] {pairs.oneEnd(pair), pairs.otherEnd(pair)};
  }
}
