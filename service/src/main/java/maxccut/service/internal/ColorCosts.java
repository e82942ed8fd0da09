package maxccut.service.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.io.DecimalGraphBuilder;
import maxccut.io.GraphFile;

/**
 * What some colors cost for some vertices. In a cut, each such color has a vertex that is fixed to
 * it, and a cost is an edge to that: it is paid unless the edge is cut.
 */
public final class ColorCosts {
  private final Map<Integer, Map<Integer, BigDecimal>> costs = new TreeMap<>();

  /** The colors that have a cost, in rising order. */
  final int[] colors;

  /** Refuses a cost that names no vertex or no color with an {@link IllegalArgumentException}. */
  public ColorCosts(int vertexCount, Map<Integer, Map<Integer, BigDecimal>> byVertex) {
    byVertex.forEach(
        (v, own) -> {
          if (v < 0 || v >= vertexCount) {
            throw new IllegalArgumentException(
                "there is a cost for " + v + ", which is outside 0.." + (vertexCount - 1));
          }
          costs.put(v, new TreeMap<>(own));
        });
    colors =
        costs.values().stream()
            .flatMap(own -> own.keySet().stream())
            .mapToInt(ColorLists::checked)
            .distinct()
            .sorted()
            .toArray();
  }

  BigDecimal of(Coloring coloring) {
    return costs.entrySet().stream()
        .map(own -> own.getValue().getOrDefault(coloring.colorOf(own.getKey()), BigDecimal.ZERO))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  BigDecimal total() {
    return costs.values().stream()
        .flatMap(own -> own.values().stream())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns a graph with the colors' vertices after its own. */
  GraphFile addedTo(WeightedGraph graph, int decimals) {
    int n = graph.vertexCount();
    DecimalGraphBuilder builder = new DecimalGraphBuilder(n + colors.length);
    graph.forEachEdge(
        (u, v, weight) ->
            builder.addEdge(u, v, BigDecimal.valueOf(weight, decimals).stripTrailingZeros()));
    costs.forEach(
        (v, own) ->
            own.forEach(
                (color, cost) -> builder.addEdge(v, n + Arrays.binarySearch(colors, color), cost)));
    return builder.build();
  }

  public int leastColorCount() {
    return colors.length == 0 ? 0 : colors[colors.length - 1] + 1;
  }
}
