package maxccut.heuristic;

import java.util.SplittableRandom;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.moh.MohSearch;
import maxccut.internal.searching.WorkMeter;
import maxccut.search.Deadline;

/**
 * A run of {@link Moh} that can be paused, so that another method can take turns with it. Pauses do
 * not change its course. For one thread.
 */
public final class MohRun {
  private final WeightedGraph graph;
  private final int c;
  private final MohSearch search;

  private MohRun(WeightedGraph graph, int c, SplittableRandom random) {
    this.graph = graph;
    this.c = c;
    this.search =
        new MohSearch(graph, Moh.randomStart(graph, c, random), random, new WorkMeter(() -> false));
  }

  /**
   * Returns a run that stands at a random coloring.
   *
   * @throws IllegalArgumentException if {@code c < 2}
   */
  public static MohRun start(WeightedGraph graph, int c, long seed) {
    if (c < 2) {
      throw new IllegalArgumentException("at least 2 colors are needed, not " + c);
    }
    return new MohRun(graph, c, new SplittableRandom(seed));
  }

  /**
   * Searches until the deadline, or until no coloring can be better, and returns the best so far.
   * It finishes the round that it is in.
   */
  public Coloring continueUntil(Deadline deadline) {
    return search.runUntil(deadline.orInterrupt()::expired, graph.positiveWeight());
  }

  /**
   * Makes the search go on from a coloring, which counts as found.
   *
   * @throws IllegalArgumentException if it has other numbers of vertices or colors
   */
  public void moveTo(Coloring coloring) {
    if (coloring.vertexCount() != graph.vertexCount() || coloring.colorCount() != c) {
      throw new IllegalArgumentException(
          "this is no " + c + "-coloring of " + graph.vertexCount() + " vertices");
    }
    search.moveTo(coloring);
  }
}
