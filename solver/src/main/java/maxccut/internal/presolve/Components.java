package maxccut.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;

/** Makes a block of each component of the working graph, in O(n log n + m). */
final class Components {
  private Components() {}

  /**
   * Returns the blocks, or nothing if one is too heavy for a {@link WeightedGraph}. That takes odd
   * numbers of halves.
   *
   * @param unchanged the given graph if no step has been taken, which then is not copied
   */
  static Optional<List<Block>> of(WorkingGraph graph, Optional<WeightedGraph> unchanged) {
    List<Block> blocks = new ArrayList<>();
    boolean[] seen = new boolean[graph.vertexCount()];
    int[] position = new int[graph.vertexCount()];
    IntList members = new IntList();
    for (int root = 0; root < seen.length; root++) {
      if (seen[root] || graph.degree(root) == 0) {
        continue;
      }
      seen[root] = true;
      members.truncate(0);
      members.add(root);
      long unit = 0;
      long twiceTotal = 0;
      for (int next = 0; next < members.size(); next++) {
        VertexStar star = graph.star(members.get(next));
        twiceTotal += graph.absWeight(star.center());
        for (int i = 0; i < star.degree(); i++) {
          unit = gcd(star.weights()[i], unit);
          if (!seen[star.neighbors()[i]]) {
            seen[star.neighbors()[i]] = true;
            members.add(star.neighbors()[i]);
          }
        }
      }
      if (twiceTotal / 2 / unit > WeightedGraph.MAX_TOTAL_WEIGHT) {
        return Optional.empty();
      }
      int[] vertices = members.toArray();
      Arrays.sort(vertices);
      blocks.add(
          unchanged.isPresent() && vertices.length == seen.length
              ? new Block(unchanged.get(), 2, vertices)
              : new Block(subgraph(graph, vertices, unit, position), unit, vertices));
    }
    blocks.sort(Comparator.comparingInt(block -> block.graph().edgeCount()));
    return Optional.of(blocks);
  }

  private static WeightedGraph subgraph(
      WorkingGraph graph, int[] vertices, long unit, int[] position) {
    GraphBuilder builder = WeightedGraph.builder(vertices.length);
    for (int v = 0; v < vertices.length; v++) {
      position[vertices[v]] = v;
      VertexStar star = graph.star(vertices[v]);
      for (int i = 0; i < star.degree(); i++) {
        if (star.neighbors()[i] < vertices[v]) {
          builder.addEdge(position[star.neighbors()[i]], v, star.weights()[i] / unit);
        }
      }
    }
    return builder.build();
  }

  /** Spares the division where it can: few graphs have a divisor above 2 for long. */
  static long gcd(long a, long b) {
    if (b == 1 || b == 2) {
      return a % 2 == 0 ? b : 1;
    }
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }
}
