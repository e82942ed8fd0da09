package maxccut.bound.internal.relax;

import java.util.Arrays;

/** A limit that no coloring's cut exceeds on a weighted sum over a few edges. */
public final class Inequality {
  /** For a cycle, edge i leads from vertex i to the next. For a patch, a narrow order. */
  final int[] vertices;

  final int[] edges;
  final int[] coefficients;
  final int cap;
  final boolean isCycle;
  final long fingerprint;

  /** The multiple of the coefficients that it takes from the weights: its dual variable. */
  double amount;

  int idleRounds;

  private Inequality(int[] vertices, int[] edges, int[] coefficients, int cap, boolean isCycle) {
    this.vertices = vertices;
    this.edges = edges;
    this.coefficients = coefficients;
    this.cap = cap;
    this.isCycle = isCycle;
    long hash = 0;
    for (int i = 0; i < edges.length; i++) {
      long mixed = (((long) edges[i] << 32) + coefficients[i]) * 0x9E3779B97F4A7C15L;
      hash += (mixed ^ (mixed >>> 29)) * (mixed | 1);
    }
    fingerprint = hash;
  }

  /** The signs, 1 or -1, must make the cycle frustrated. */
  public static Inequality cycle(int[] vertices, int[] edges, int[] signs) {
    int plus = (Arrays.stream(signs).sum() + signs.length) / 2;
    return new Inequality(vertices, edges, signs, plus - 1, true);
  }

  /** The clique must have more vertices than there are colors. */
  public static Inequality clique(int[] vertices, int[] edges) {
    int[] ones = new int[edges.length];
    Arrays.fill(ones, 1);
    return patch(vertices, edges, ones, edges.length - 1);
  }

  public static Inequality patch(int[] vertices, int[] edges, int[] coefficients, int cap) {
    return new Inequality(vertices, edges, coefficients, cap, false);
  }

  public int[] edges() {
    return edges;
  }

  public int[] coefficients() {
    return coefficients;
  }

  public int cap() {
    return cap;
  }

  public double amount() {
    return amount;
  }

  /** Returns by how much a fractional cut breaks the inequality. */
  double violation(double[] cut) {
    double sum = -cap;
    for (int i = 0; i < edges.length; i++) {
      sum += coefficients[i] * cut[edges[i]];
    }
    return sum;
  }
}
