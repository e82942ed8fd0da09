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

  private HubHeat() {}

  /** Returns the factor on each vertex's temperature: 1 up to the mean effective degree. */
  public static double[] of(WeightedGraph graph) {
    double[] heat = new double[graph.vertexCount()];
    double mean = 0;
    for (int v = 0; v < heat.length; v++) {
      heat[v] = effectiveDegree(graph, v);
      mean += heat[v] / heat.length;
    }
    for (int v = 0; v < heat.length; v++) {
      heat[v] = heat[v] > mean ? StrictMath.pow(heat[v] / mean, EXPONENT) : 1;
    }
    return heat;
  }

  /**
   * Returns the mean ratio of effective degree to degree. It is 1 if the edges at each vertex are
   * alike in size, and lower the more they differ.
   */
  public static double evenness(WeightedGraph graph) {
    double sum = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      sum += graph.degree(v) == 0 ? 1 : effectiveDegree(graph, v) / graph.degree(v);
    }
    return sum / graph.vertexCount();
  }

  private static double effectiveDegree(WeightedGraph graph, int v) {
    double sum = (double) graph.absWeight(v);
    return sum == 0 ? 0 : sum * sum / squares(graph, v);
  }

  /** Returns the sum of the squares of the weights at a vertex. */
  static double squares(WeightedGraph graph, int v) {
    double squares = 0;
    for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
      squares += (double) graph.weight(arc) * (double) graph.weight(arc);
    }
    return squares;
  }
}
