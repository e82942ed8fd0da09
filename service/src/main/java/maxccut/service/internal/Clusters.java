package maxccut.service.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;

/**
 * Correlation clustering as Max c-Cut. In the negated graph, positive edges repel, and the weight
 * of a clustering's disagreements is the sum of the positive weights less its cut.
 */
final class Clusters {
  private Clusters() {}

  static WeightedGraph negated(WeightedGraph graph) {
    GraphBuilder builder = WeightedGraph.builder(graph.vertexCount());
    graph.forEachEdge((u, v, weight) -> builder.addEdge(u, v, -weight));
    return builder.build();
  }

  /**
   * Returns a number of colors, at least 2, beyond which no cut gets better. Two classes with no
   * positive edge between them merge without a loss. So some optimum with k classes has k(k − 1)/2
   * positive edges, and an end of one in each class.
   */
  static int enoughColors(WeightedGraph graph) {
    long arcs = 0;
    int ends = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      long before = arcs;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        arcs += graph.weight(arc) > 0 ? 1 : 0;
      }
      ends += arcs > before ? 1 : 0;
    }
    int colors = 2;
    while (colors < ends && (colors + 1L) * colors <= arcs) {
      colors++;
    }
    return colors;
  }

  /** Returns the number of colors that occur. */
  static int count(Coloring coloring) {
    return (int) Arrays.stream(coloring.classSizes()).filter(size -> size > 0).count();
  }

  /** Numbers the classes in the order of their first vertices, and leaves no color unused. */
  static Coloring renumbered(Coloring coloring) {
    int[] numbers = new int[coloring.colorCount()];
    Arrays.fill(numbers, -1);
    int[] colors = coloring.toArray();
    int count = 0;
    for (int v = 0; v < colors.length; v++) {
      if (numbers[colors[v]] < 0) {
        numbers[colors[v]] = count++;
      }
      colors[v] = numbers[colors[v]];
    }
    return Coloring.of(Math.max(2, count), colors);
  }

  /**
   * Merges classes until the weight between any two is positive, which loses nothing and leaves at
   * most {@link #enoughColors}. A pass takes O(m + k²) time for k classes.
   */
  static Coloring merged(WeightedGraph graph, Coloring coloring) {
    Coloring before = renumbered(coloring);
    Coloring after = mergedOnce(graph, before);
    while (count(after) < count(before)) {
      before = after;
      after = mergedOnce(graph, before);
    }
    return after;
  }

  /** Lets each class, the largest first, join the earlier group that it gains most from. */
  private static Coloring mergedOnce(WeightedGraph graph, Coloring coloring) {
    int[][] members = members(coloring);
    int[] groups = new int[members.length];
    Arrays.fill(groups, -1);
    int groupCount = 0;
    for (int color : largestFirst(members)) {
      long[] between = new long[groupCount];
      for (int v : members[color]) {
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          int group = groups[coloring.colorOf(graph.head(arc))];
          if (group >= 0) {
            between[group] += graph.weight(arc);
          }
        }
      }
      int best = 0;
      for (int group = 1; group < groupCount; group++) {
        best = between[group] < between[best] ? group : best;
      }
      groups[color] = groupCount > 0 && between[best] <= 0 ? best : groupCount++;
    }
    int[] colors = coloring.toArray();
    Arrays.setAll(colors, v -> groups[colors[v]]);
    return renumbered(Coloring.of(coloring.colorCount(), colors));
  }

  private static int[][] members(Coloring coloring) {
    int[] left = coloring.classSizes();
    int[][] members = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
    for (int v = 0; v < coloring.vertexCount(); v++) {
      int color = coloring.colorOf(v);
      members[color][--left[color]] = v;
    }
    return members;
  }

  private static int[] largestFirst(int[][] members) {
    return IntStream.range(0, members.length)
        .boxed()
        .sorted(Comparator.comparingInt(color -> -members[color].length))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
