package maxccut.backend;

import java.math.BigInteger;
import maxccut.graph.WeightedGraph;

/** Translates between exact weights and the floating-point objective that a solver sees. */
final class ObjectiveScale {
  /** Solvers lose accuracy on larger coefficients. */
  private static final long LARGEST_COEFFICIENT = 1L << 20;

  /**
   * The share of the total weight by which a solver's bound may be off. Gurobi and SCIP accept rows
   * that are violated by this much, so each y may be.
   */
  private static final double TOLERANCE = 1e-6;

  private final long unit;
  private final double divisor;
  private final double slack;
  private final long positiveUnits;

  ObjectiveScale(WeightedGraph graph) {
    BigInteger gcd = BigInteger.ZERO;
    for (int arc = 0; arc < 2 * graph.edgeCount() && !gcd.equals(BigInteger.ONE); arc++) {
      gcd = gcd.gcd(BigInteger.valueOf(graph.weight(arc)));
    }
    unit = Math.max(1, gcd.longValueExact());
    divisor =
        (double)
            Math.max(1, Long.highestOneBit(graph.maxAbsWeight() / unit / LARGEST_COEFFICIENT) * 2);
    slack = TOLERANCE * (1 + (double) graph.totalAbsWeight() / (double) unit);
    positiveUnits = graph.positiveWeight() / unit;
  }

  double coefficient(long weight) {
    long units = weight / unit;
    return (double) units / divisor;
  }

  /** Rounds a solver's bound down to a possible value, after allowing for its tolerances. */
  long upperBound(double solverBound) {
    double units = Math.floor(solverBound * divisor + slack);
    boolean usable = units >= -(double) WeightedGraph.MAX_TOTAL_WEIGHT / (double) unit;
    return unit * (usable ? Math.min((long) units, positiveUnits) : positiveUnits);
  }
}
