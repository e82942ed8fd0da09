package maxccut.backend.internal;

import java.math.BigInteger;
import maxccut.graph.WeightedGraph;

/** Translates between exact weights and the objective that a solver sees. */
public final class ObjectiveScale {
  /** Floating-point solvers lose accuracy on larger coefficients. */
  private static final long LARGEST_COEFFICIENT = 1L << 20;

  /** An integer solver still reports its bound as a double, which is exact below this. */
  private static final long LARGEST_INTEGER_SUM = 1L << 53;

  /**
   * The share of the total weight by which a solver's bound may be off. Gurobi and SCIP accept rows
   * that are violated by this much, so each y may be.
   */
  private static final double TOLERANCE = 1e-6;

  private final long unit;
  private final long divisor;
  private final boolean integral;
  private final double slack;
  private final long positiveUnits;

  private ObjectiveScale(WeightedGraph graph, boolean integral) {
    BigInteger gcd = BigInteger.ZERO;
    for (int arc = 0; arc < 2 * graph.edgeCount() && !gcd.equals(BigInteger.ONE); arc++) {
      gcd = gcd.gcd(BigInteger.valueOf(graph.weight(arc)));
    }
    this.integral = integral;
    unit = Math.max(1, gcd.longValueExact());
    long total = graph.totalAbsWeight() / unit;
    // An integer solver gets a further bit of room, since rounding up adds to the sum.
    divisor =
        Math.max(
            1,
            integral
                ? 4 * Long.highestOneBit(total / LARGEST_INTEGER_SUM)
                : 2 * Long.highestOneBit(graph.maxAbsWeight() / unit / LARGEST_COEFFICIENT));
    slack = integral ? 0 : TOLERANCE * (1 + (double) total);
    positiveUnits = graph.positiveWeight() / unit;
  }

  public static ObjectiveScale floating(WeightedGraph graph) {
    return new ObjectiveScale(graph, false);
  }

  /** Gives whole coefficients. Where they must be cut short they are rounded up, so bounds hold. */
  public static ObjectiveScale integral(WeightedGraph graph) {
    return new ObjectiveScale(graph, true);
  }

  public double coefficient(long weight) {
    long units = weight / unit;
    return integral ? (double) -Math.floorDiv(-units, divisor) : (double) units / (double) divisor;
  }

  /** Rounds a solver's bound down to a possible value, after allowing for its tolerances. */
  public long upperBound(double solverBound) {
    double units = Math.floor(solverBound * (double) divisor + slack);
    boolean usable = units >= -(double) WeightedGraph.MAX_TOTAL_WEIGHT / (double) unit;
    return unit * (usable ? Math.min((long) units, positiveUnits) : positiveUnits);
  }
}
