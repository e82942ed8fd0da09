package maxccut.bound;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import maxccut.bound.internal.strategy.OptimaSearch;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

/**
 * The best colorings of a graph. Those that differ only in the names of their colors are one.
 *
 * @param count their number, or a lower bound on it if the count is not complete
 * @param colorings as many of them as were asked for and found
 */
public record Optima(BigInteger count, boolean complete, List<Coloring> colorings) {
  /**
   * Counts the colorings that are worth as much as an optimal one, on one thread. A narrow graph
   * takes no longer for having many. On any other, each is visited.
   *
   * @param most how many to keep
   */
  public static Optima of(WeightedGraph graph, Coloring optimal, int most, Deadline deadline) {
    return run(new OptimaSearch(graph, optimal, null, most, deadline.orInterrupt()));
  }

  /** Does the same for those that pass a test, by visiting each. No better coloring may pass it. */
  public static Optima among(
      Predicate<Coloring> test,
      WeightedGraph graph,
      Coloring optimal,
      int most,
      Deadline deadline) {
    return run(new OptimaSearch(graph, optimal, test, most, deadline.orInterrupt()));
  }

  private static Optima run(OptimaSearch search) {
    OptimaSearch.Counted found = search.run();
    return new Optima(found.count(), found.complete(), List.copyOf(found.colorings()));
  }
}
