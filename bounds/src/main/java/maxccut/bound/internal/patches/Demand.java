package maxccut.bound.internal.patches;

import maxccut.bound.internal.relax.ScaledProblem;

/**
 * An inequality that a coloring must meet with equality to reach the bound. Demands are equal only
 * to themselves.
 */
final class Demand {
  final int[] edges;
  final int[] coefficients;
  final int cap;
  final Slack slack;

  /** What a coloring loses against the bound for each unit of slack. */
  final double amount;

  /** The part of the amount that no core has claimed yet. */
  double unclaimed;

  Demand(int[] edges, int[] coefficients, int cap, Slack slack, double amount) {
    this.edges = edges;
    this.coefficients = coefficients;
    this.cap = cap;
    this.slack = slack;
    this.amount = amount;
    unclaimed = amount;
  }

  /** Weight that no inequality takes demands that its edge be cut, or if negative, not cut. */
  static Demand ofRest(int edge, double rest) {
    int sign = rest > 0 ? 1 : -1;
    return new Demand(
        new int[] {edge},
        new int[] {sign},
        Math.max(0, sign),
        new Slack.OfEdge(edge, sign),
        Math.abs(rest));
  }

  /** Returns by how much a coloring misses the cap. */
  int missedBy(ScaledProblem problem, int[] colors) {
    int missed = cap;
    for (int i = 0; i < edges.length; i++) {
      boolean cut = colors[problem.smallerEnd[edges[i]]] != colors[problem.largerEnd[edges[i]]];
      missed -= cut ? coefficients[i] : 0;
    }
    return missed;
  }
}
