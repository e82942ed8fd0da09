package maxccut.service.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Map;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.SizeLimits;
import org.jspecify.annotations.Nullable;

/**
 * A goal's graph with a {@link SizeGadget}, an {@link AnchorGadget} or both, in this order. It has
 * as many more decimals as the penalty on sizes needs, or as many fewer as all penalties need room.
 */
final class ScaledGadget {
  private static final int MOST_DIGITS = 18;

  /**
   * What is to be enforced.
   *
   * @param penalty on the pairs, in the goal's units; with 0 the sizes are left out
   * @param namesAllColors whether each color gets an anchor, so that no two can be exchanged
   */
  record Enforcement(
      int colorCount,
      Map<Integer, BitSet> lists,
      @Nullable SizeLimits sizes,
      BigDecimal penalty,
      boolean namesAllColors) {}

  /** Negative if it has gained some. */
  final int droppedDecimals;

  /** The goal's weights were divided by the first of these, or multiplied by the second. */
  private final long unit;

  private final long factor;

  /** The sum of the changes to the weights, in the units of the goal's graph. */
  long error;

  private final WeightedGraph coarse;
  private final @Nullable SizeGadget sizes;
  private final @Nullable AnchorGadget anchors;

  /**
   * With a penalty on the sizes, a number that divides the value of each coloring that keeps them,
   * less the shift.
   */
  private final long step;

  private ScaledGadget(Goal goal, Enforcement wanted, int dropped) {
    droppedDecimals = dropped;
    unit = BigDecimal.TEN.pow(Math.max(0, dropped)).longValueExact();
    factor = BigDecimal.TEN.pow(Math.max(0, -dropped)).longValueExact();
    coarse = dropped <= 0 ? goal.graph() : rounded(goal.graph());
    long penalty =
        wanted
            .penalty
            .scaleByPowerOfTen(goal.decimals() - dropped)
            .setScale(0, RoundingMode.UP)
            .longValueExact();
    sizes =
        wanted.sizes == null || penalty == 0
            ? null
            : new SizeGadget(coarse, factor, wanted.sizes, penalty);
    step = sizes == null ? 1 : Math.multiplyExact(factor, AnchorGadget.commonDivisor(coarse));
    anchors =
        wanted.lists.isEmpty()
            ? null
            : new AnchorGadget(
                sizes == null ? coarse : sizes.graph(),
                wanted.colorCount,
                wanted.lists,
                wanted.namesAllColors);
  }

  static ScaledGadget of(Goal goal, Enforcement wanted) {
    int first = Math.max(-MOST_DIGITS, Math.min(0, goal.decimals() - wanted.penalty.scale()));
    for (int dropped = first; dropped <= Math.min(goal.decimals(), MOST_DIGITS); dropped++) {
      try {
        return new ScaledGadget(goal, wanted, dropped);
      } catch (ArithmeticException tooHeavy) {
        // One decimal less may fit.
      }
    }
    throw new IllegalArgumentException(
        wanted.penalty.signum() > 0
            ? "with the penalty on the sizes, the graph is too large or too heavy"
            : "with the edges that enforce the allowed colors, the absolute weights add up to more than 2^60");
  }

  private WeightedGraph rounded(WeightedGraph graph) {
    GraphBuilder builder = WeightedGraph.builder(graph.vertexCount());
    graph.forEachEdge(
        (u, v, weight) -> {
          long nearest = Math.floorDiv(weight + unit / 2, unit);
          builder.addEdge(u, v, nearest);
          error += Math.abs(weight - nearest * unit);
        });
    return builder.build();
  }

  WeightedGraph graph() {
    return anchors != null ? anchors.graph() : requireNonNull(sizes).graph();
  }

  /** Returns what the penalties add to a coloring that obeys. */
  long shift() {
    return (sizes == null ? 0 : sizes.shift()) + (anchors == null ? 0 : anchors.shift());
  }

  /**
   * Returns how far a bound may lie above a value, and still leave no room for a better coloring
   * that obeys.
   */
  long slack() {
    return step - 1;
  }

  Coloring encode(Coloring ofGoal) {
    Coloring filled = sizes == null ? ofGoal : sizes.encode(ofGoal);
    return anchors == null ? filled : anchors.encode(filled);
  }

  /**
   * Returns a coloring that starts with the goal's vertices. It obeys the lists, but need not keep
   * the sizes.
   */
  Coloring decode(Coloring found) {
    return anchors == null ? found : anchors.decode(found);
  }

  /** Returns a value of the gadget as a cut of the goal's graph, up to the error. */
  long cutOf(long value) {
    long least = coarse.positiveWeight() - coarse.totalAbsWeight();
    return unit
        * Math.max(
            least,
            Math.min(
                Math.floorDiv(value - shift(), step) * (step / factor), coarse.positiveWeight()));
  }

  /** Returns the value of the gadget below which no coloring has this cut. */
  long leastValueFor(long cut) {
    long farthest = 2 * WeightedGraph.MAX_TOTAL_WEIGHT / factor;
    return factor * Math.max(-farthest, Math.min(-Math.floorDiv(error - cut, unit), farthest))
        + shift();
  }
}
