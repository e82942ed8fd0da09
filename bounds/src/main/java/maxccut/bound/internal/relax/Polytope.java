package maxccut.bound.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;

/**
 * The fractional cuts in [0, 1] that obey a changing set of inequalities, with a projection onto
 * them by Hildreth's method: coordinate ascent on the amounts. The amounts are valid at any time.
 */
public final class Polytope {

  /** An inequality leaves after so many idle rounds. With fewer, the same ones are found again. */
  private static final int PATIENCE = 5;

  private final ScaledProblem instance;
  private final List<Inequality> inequalities = new ArrayList<>();
  private final Set<Long> fingerprints = new HashSet<>();

  /** The signed sum of the amounts on each edge. */
  private final double[] taken;

  /** The projected point. */
  public final double[] cut;

  /** The projected point before it is clipped to [0, 1]. */
  private final double[] unclipped;

  public Polytope(ScaledProblem instance) {
    this.instance = instance;
    taken = new double[instance.m];
    cut = new double[instance.m];
    unclipped = new double[instance.m];
  }

  /** Adds an inequality, unless it is there already. */
  public boolean add(Inequality inequality) {
    return fingerprints.add(inequality.fingerprint) && inequalities.add(inequality);
  }

  public int size() {
    return inequalities.size();
  }

  public List<Inequality> inequalities() {
    return Collections.unmodifiableList(inequalities);
  }

  /** Returns the signed sum of the amounts on an edge. */
  public double taken(int edge) {
    return taken[edge];
  }

  /** Drops the inequalities that have had no amount for several calls. */
  public void dropIdle() {
    for (Inequality inequality : inequalities) {
      inequality.idleRounds = inequality.amount > 0 ? 0 : inequality.idleRounds + 1;
      if (inequality.idleRounds >= PATIENCE) {
        fingerprints.remove(inequality.fingerprint);
      }
    }
    inequalities.removeIf(inequality -> inequality.idleRounds >= PATIENCE);
  }

  /**
   * Moves toward the projection of a point, starting from the last call's amounts.
   *
   * @param stride by how much one unit of weight moves each edge's coordinate
   */
  public void project(double[] point, double[] stride, int sweeps) {
    for (int e = 0; e < cut.length; e++) {
      unclipped[e] = point[e] - stride[e] * taken[e];
      cut[e] = clip(unclipped[e]);
    }
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (Inequality inequality : inequalities) {
        double violation = inequality.violation(cut);
        if (violation > 0 || inequality.amount > 0) {
          adjust(inequality, violation, stride);
        }
      }
    }
  }

  private void adjust(Inequality inequality, double violation, double[] stride) {
    int[] edges = inequality.edges;
    int[] coefficients = inequality.coefficients;
    double curvature = 0;
    for (int i = 0; i < edges.length; i++) {
      curvature += stride[edges[i]] * coefficients[i] * coefficients[i];
    }
    double change = Math.max(-inequality.amount, violation / curvature);
    inequality.amount += change;
    for (int i = 0; i < edges.length; i++) {
      int e = edges[i];
      double signed = coefficients[i] * change;
      taken[e] += signed;
      unclipped[e] -= stride[e] * signed;
      cut[e] = clip(unclipped[e]);
    }
  }

  private static double clip(double x) {
    return Math.max(0, Math.min(1, x));
  }

  /**
   * Bounds the cuts of some weights: the inequalities' caps, and all positive weight they leave.
   */
  public double bound(double[] weights) {
    double sum = 0;
    for (int e = 0; e < weights.length; e++) {
      sum += Math.max(0, weights[e] - taken[e]);
    }
    for (Inequality inequality : inequalities) {
      sum += inequality.amount * inequality.cap;
    }
    return sum;
  }

  /** Inequalities from one window become one patch, which is no weaker and quicker to check. */
  public Pieces pieces() {
    List<Cycle> cycles = new ArrayList<>();
    Map<List<Integer>, Map<Integer, Long>> windows = new LinkedHashMap<>();
    for (Inequality inequality : inequalities) {
      long amount = instance.toUnits(inequality.amount);
      if (amount > 0 && inequality.isCycle) {
        StringBuilder signs = new StringBuilder();
        for (int sign : inequality.coefficients) {
          signs.append(sign > 0 ? '+' : '-');
        }
        cycles.add(new Cycle(amount, inequality.vertices, signs.toString()));
      } else if (amount > 0) {
        Map<Integer, Long> weights =
            windows.computeIfAbsent(
                Arrays.stream(inequality.vertices).boxed().toList(), unused -> new TreeMap<>());
        for (int i = 0; i < inequality.edges.length; i++) {
          weights.merge(inequality.edges[i], amount * inequality.coefficients[i], Long::sum);
        }
      }
    }
    List<Patch> patches = new ArrayList<>();
    windows.forEach((vertices, weights) -> patches.add(patch(vertices, weights)));
    return new Pieces(instance.exponent, cycles, patches, null);
  }

  private Patch patch(List<Integer> window, Map<Integer, Long> weights) {
    Set<Integer> ends = new HashSet<>();
    for (int e : weights.keySet()) {
      ends.add(instance.smallerEnd[e]);
      ends.add(instance.largerEnd[e]);
    }
    return new Patch(
        window.stream().filter(ends::contains).mapToInt(v -> v).toArray(),
        weights.keySet().stream().mapToInt(e -> e).toArray(),
        weights.values().stream().mapToLong(weight -> weight).toArray());
  }
}
