package maxccut.heuristic;

import java.util.SplittableRandom;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.moh.MohSearch;
import maxccut.internal.Stopwatch;
import maxccut.internal.searching.WorkMeter;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/**
 * A reimplementation of the multiple operator heuristic (MOH) of Ma and Hao, arXiv:1510.09156: a
 * tabu search with single, double and random moves. Its rule for the tabu tenure is our own.
 */
public final class Moh {
  private Moh() {}

  /**
   * Searches from the options' start or a random coloring, on one thread.
   *
   * @throws IllegalArgumentException if {@code c < 2}, or if neither time nor steps are limited
   */
  public static SolveResult solve(
      WeightedGraph graph, int c, SolveOptions options, Deadline limit, SolveListener listener) {
    Deadline deadline = limit.orInterrupt();
    options.check(graph, c, deadline);
    Stopwatch clock = new Stopwatch();
    SplittableRandom random = new SplittableRandom(options.seed());
    WorkMeter meter = new WorkMeter(deadline::expired);
    Coloring start = options.start().orElseGet(() -> randomStart(graph, c, random));
    listener.improved(graph.value(start));
    Coloring best =
        new MohSearch(graph, start, random, meter)
            .run(options.steps(), options.goal(graph), listener::improved);
    long value = graph.value(best);
    boolean optimal = value == graph.positiveWeight();
    StopReason reason = meter.stopped() ? deadline.stopReason() : StopReason.COMPLETED;
    return new SolveResult(
        best,
        value,
        optimal ? graph.vertexCount() : 0,
        optimal
            ? StopReason.OPTIMAL
            : value >= options.goal(graph) ? StopReason.TARGET_REACHED : reason,
        clock.seconds());
  }

  static Coloring randomStart(WeightedGraph graph, int c, SplittableRandom random) {
    return Coloring.of(c, random.ints(graph.vertexCount(), 0, c).toArray());
  }
}
