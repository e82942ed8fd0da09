package maxccut.bound.internal.strategy;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/** Runs {@link Solver} in slices, each of which stops at the bound. */
final class ColoringSearch {
  /** Long enough for the JVM to compile the vector kernel. */
  static final Duration FIRST_SLICE = Duration.ofMillis(1500);

  /** One long anneal is better than several short ones, so the slices grow quickly. */
  private static final int GROWTH = 3;

  private final WeightedGraph graph;
  private final BestColoring best;
  private final LongSupplier bound;
  private final SplittableRandom random;
  private Duration slice = FIRST_SLICE;

  /** The solver knows its coloring to be optimal. That ends the search, but is no certificate. */
  private boolean exhausted;

  ColoringSearch(WeightedGraph graph, BestColoring best, LongSupplier bound, long seed) {
    this.graph = graph;
    this.best = best;
    this.bound = bound;
    this.random = new SplittableRandom(seed);
  }

  /** Searches for one slice, longer than the last. */
  void step(int threads, Deadline deadline) {
    long target = bound.getAsLong();
    if (canGain() && !deadline.expired()) {
      SolveOptions options =
          SolveOptions.defaults()
              .withSeed(random.nextLong())
              .withThreads(threads)
              .withStart(best.coloring())
              .withTarget(target);
      // A last slice that could not grow is better added to this one.
      boolean last = deadline.remainingSeconds() < (1 + GROWTH / 2.0) * slice.toMillis() / 1e3;
      Deadline until = last ? deadline : deadline.atMost(slice);
      SolveResult result =
          Solver.solve(graph, best.coloring().colorCount(), options, until, SolveListener.NONE);
      best.offer(result.coloring());
      exhausted = result.stopReason() == StopReason.OPTIMAL;
      slice = until.expired() ? slice.multipliedBy(GROWTH) : slice;
    }
  }

  /** Searches until the bound is met, or the deadline. */
  void run(int threads, Deadline deadline) {
    while (canGain() && !deadline.expired()) {
      step(threads, deadline);
    }
  }

  private boolean canGain() {
    return !exhausted && best.value() < bound.getAsLong();
  }
}
