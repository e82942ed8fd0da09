package maxccut.service.internal;

import java.util.BitSet;
import java.util.Map;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/**
 * An {@link AnchorGadget} on a graph that gave up as many decimals as its penalties need room.
 *
 * @param coarse the graph that the gadget was built on
 * @param droppedDecimals how many decimals that has lost
 * @param unit ten to that power
 * @param error the sum of the changes to the weights, in the units of the graph as given
 */
record ScaledGadget(
    AnchorGadget anchors, WeightedGraph coarse, int droppedDecimals, long unit, long error) {
  private static final int MOST_DIGITS = 18;

  static ScaledGadget of(
      WeightedGraph graph, int decimals, int colorCount, Map<Integer, BitSet> lists) {
    long unit = 1;
    for (int dropped = 0; dropped <= Math.min(decimals, MOST_DIGITS); dropped++, unit *= 10) {
      try {
        return rounded(graph, dropped, unit, colorCount, lists);
      } catch (ArithmeticException tooHeavy) {
        // One decimal less may fit.
      }
    }
    throw new IllegalArgumentException(
        "with the edges that enforce the allowed colors, the absolute weights add up to more than 2^60");
  }

  private static ScaledGadget rounded(
      WeightedGraph graph, int dropped, long unit, int colorCount, Map<Integer, BitSet> lists) {
    if (dropped == 0) {
      return new ScaledGadget(new AnchorGadget(graph, colorCount, lists), graph, 0, 1, 0);
    }
    GraphBuilder builder = WeightedGraph.builder(graph.vertexCount());
    long[] error = {0};
    graph.forEachEdge(
        (u, v, weight) -> {
          long nearest = Math.floorDiv(weight + unit / 2, unit);
          builder.addEdge(u, v, nearest);
          error[0] += Math.abs(weight - nearest * unit);
        });
    WeightedGraph coarse = builder.build();
    return new ScaledGadget(
        new AnchorGadget(coarse, colorCount, lists), coarse, dropped, unit, error[0]);
  }

  /** Returns a value of the gadget as a cut of the graph as given, up to the error. */
  long cutOf(long value) {
    long least = coarse.positiveWeight() - coarse.totalAbsWeight();
    return unit * Math.max(least, Math.min(value - anchors.shift(), coarse.positiveWeight()));
  }

  /** Returns the value of the gadget below which no coloring has this cut. */
  long leastValueFor(long cut) {
    return -Math.floorDiv(error - cut, unit) + anchors.shift();
  }
}
