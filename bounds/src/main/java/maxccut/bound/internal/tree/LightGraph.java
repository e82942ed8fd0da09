package maxccut.bound.internal.tree;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Pieces;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/**
 * A node's graph without the heavy weights on its apart pairs. Every coloring of the node gets
 * those, so a relaxation need not see them.
 */
final class LightGraph {
  /** A certificate's sums must stay within 64 bits, so the heavy weights get so many digits. */
  private static final int MOST_DIGITS = 17;

  private record HeavyPair(int u, int v, long weight) {}

  final WeightedGraph graph;
  private final List<HeavyPair> heavy = new ArrayList<>();

  /** Takes the largest weight that stays. */
  LightGraph(Subproblem problem, long limit) {
    WeightedGraph full = problem.graph();
    for (int u = 0; u < problem.size() && full.maxAbsWeight() > limit; u++) {
      for (int v : problem.apartFrom(u).stream().toArray()) {
        if (u < v && full.weightBetween(u, v) > limit) {
          heavy.add(new HeavyPair(u, v, full.weightBetween(u, v)));
        }
      }
    }
    if (heavy.isEmpty()) {
      graph = full;
      return;
    }
    GraphBuilder builder = WeightedGraph.builder(problem.size());
    full.forEachEdge(
        (u, v, weight) ->
            builder.addEdge(u, v, weight > limit && problem.apartFrom(u).get(v) ? 0 : weight));
    graph = builder.build();
  }

  /** Returns what the node's colorings are worth beyond their cuts here. */
  long takenOut() {
    return heavy.stream().mapToLong(HeavyPair::weight).sum();
  }

  /** Returns the least exponent of pieces for {@link #restore}. */
  int leastExponent() {
    return heavy.isEmpty()
        ? Integer.MIN_VALUE
        : (int) Math.log10((double) takenOut()) - MOST_DIGITS;
  }

  /** Turns pieces for this graph into pieces for the node's. */
  Pieces restore(Pieces pieces) {
    List<Hypermetric> inequalities = new ArrayList<>(pieces.inequalities());
    for (HeavyPair pair : heavy) {
      long amount = BigDecimal.valueOf(pair.weight, pieces.exponent()).longValue();
      inequalities.add(new Hypermetric(amount, new int[] {pair.u, pair.v}, new int[] {1, 1}));
    }
    return new Pieces(
        pieces.exponent(), pieces.cycles(), pieces.patches(), inequalities, pieces.matrix());
  }
}
