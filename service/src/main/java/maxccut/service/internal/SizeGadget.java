package maxccut.service.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.SizeLimits;

/**
 * Reduces Max c-Cut with {@link SizeLimits} to plain Max c-Cut, by a <em>penalty</em> on every pair
 * of vertices.
 *
 * <p>All colorings with equal sizes cut the same number of pairs, and no other cuts as many. So for
 * any penalty, a bound here less {@link #shift} is one on those colorings. If the penalty is large
 * enough, the optima agree.
 *
 * <p>A largest size is the same, once <em>fillers</em> take up the spare places. A filler counts as
 * several vertices: as a c-th of the places that are left for it, rounded up. Some class always has
 * that many, so few fillers can fill any gaps.
 */
final class SizeGadget {
  private final SizeLimits limits;
  private final int firstFiller;
  private final long[] fillers;
  private final WeightedGraph graph;
  private final long shift;

  /**
   * Multiplies the weights by a factor first.
   *
   * @throws ArithmeticException if the weights with the penalties pass the limit of a graph
   */
  SizeGadget(WeightedGraph original, long factor, SizeLimits limits, long penalty) {
    this.limits = limits;
    this.firstFiller = original.vertexCount();
    long c = limits.colorCount();
    long places = limits.most() - limits.least() <= 1 ? limits.counted() : c * limits.most();
    LongStream.Builder sizes = LongStream.builder();
    for (long spare = places - limits.counted(); spare > 0; spare -= (spare + c - 1) / c) {
      sizes.add((spare + c - 1) / c);
    }
    fillers = sizes.build().toArray();
    if (limits.counted() + fillers.length > Formulation.MOST_PAIRED_VERTICES) {
      throw new ArithmeticException("too many pairs");
    }
    long size = places / c;
    shift =
        Math.multiplyExact(
            penalty, (places * places - c * size * size - places % c * (2 * size + 1)) / 2);
    GraphBuilder builder = WeightedGraph.builder(firstFiller + fillers.length);
    try {
      original.forEachEdge(
          (u, v, weight) -> builder.addEdge(u, v, Math.multiplyExact(factor, weight)));
      int[] paired =
          IntStream.concat(
                  IntStream.range(0, limits.counted()),
                  IntStream.range(firstFiller, firstFiller + fillers.length))
              .toArray();
      for (int i = 0; i < paired.length; i++) {
        for (int j = 0; j < i; j++) {
          builder.addEdge(
              paired[j],
              paired[i],
              Math.multiplyExact(penalty, sizeOf(paired[i]) * sizeOf(paired[j])));
        }
      }
    } catch (IllegalArgumentException tooHeavy) {
      throw new ArithmeticException(tooHeavy.getMessage());
    }
    graph = builder.build();
  }

  private long sizeOf(int vertex) {
    return vertex < firstFiller ? 1 : fillers[vertex - firstFiller];
  }

  /** Returns the vertices of the original, and then the fillers from the largest. */
  WeightedGraph graph() {
    return graph;
  }

  /** Returns what the penalties add to a coloring that keeps the limits. */
  long shift() {
    return shift;
  }

  /** Gives each filler the first color with the most room. */
  Coloring encode(Coloring coloring) {
    int[] colors = Arrays.copyOf(coloring.toArray(), graph.vertexCount());
    int[] sizes = limits.sizesOf(colors);
    for (int v = firstFiller; v < colors.length; v++) {
      colors[v] =
          IntStream.range(0, sizes.length)
              .reduce(0, (best, color) -> sizes[color] < sizes[best] ? color : best);
      sizes[colors[v]] += (int) sizeOf(v);
    }
    return Coloring.of(coloring.colorCount(), colors);
  }
}
