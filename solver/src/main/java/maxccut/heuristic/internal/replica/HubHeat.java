package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

import maxccut.graph.WeightedGraph;

/**
 * How much hotter than the others a vertex is kept. At one temperature for all, a hub would freeze
 * long before its neighbors, and so at random.
 *
 * <p>What makes a hub is its <em>effective degree</em>, (Σ|w|)² / Σw². That is the degree where all
 * weights are alike, and about 1 where one edge outweighs the rest. So a very heavy edge does not
 * heat its ends until they ignore their other edges.
 */
public final class HubHeat {

  /** For each vertex, the sum of the squares of its weights. */
  final double[] squares;

  private final double[] effectiveDegree;
  private final double evenness;

  /** Takes one pass over the edges. */
  public HubHeat(WeightedGraph graph) {
    squares = new double[graph.vertexCount()];
    effectiveDegree = new double[squares.length];
    double ratios = 0;
    for (int v = 0; v < squares.length; v++) {
      double sum = 0;
      double squared = 0;
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
        double weight = (double) graph.weight(arc);
        sum += Math.abs(weight);
        squared += weight * weight;
      }
      squares[v] = squared;
      effectiveDegree[v] = sum == 0 ? 0 : sum * sum / squared;
      ratios += graph.degree(v) == 0 ? 1 : effectiveDegree[v] / graph.degree(v);
    }
    evenness = ratios / squares.length;
  }

  /** Returns the factor on each vertex's temperature: 1 up to the mean effective degree. */
  public double[] factors() {
    double mean = 0;
    for (double degree : effectiveDegree) {
      mean += degree / effectiveDegree.length;
    }
    double[] heat = new double[effectiveDegree.length];
    for (int v = 0; v < heat.length; v++) {
      heat[v] = effectiveDegree[v] > mean ? StrictMath.pow(effectiveDegree[v] / mean, EXPONENT) : 1;
    }
    return heat;
  }

  /**
   * Returns the mean ratio of effective degree to degree. It is 1 if the edges at each vertex are
   * alike in size, and lower the more they differ.
   */
  public double evenness() {
    return evenness;
  }
}
