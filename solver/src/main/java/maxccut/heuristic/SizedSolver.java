package maxccut.heuristic;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.Function;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Incumbent;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.LaneGraph;
import maxccut.heuristic.internal.strategy.SizedStrategy;
import maxccut.internal.Stopwatch;
import maxccut.internal.searching.Crew;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/**
 * Finds a good coloring whose classes keep {@link SizeLimits}, by annealing with swaps. Its memory
 * is linear in the graph's size for any c.
 */
public final class SizedSolver {
  /**
   * What it takes, for a vertex or an edge, to finish the last anneal and to judge its coloring.
   */
  private static final double FINISH_SECONDS_PER_ELEMENT = 5e-8;

  private SizedSolver() {}

  /**
   * Searches as {@link Solver#solve} does. A start that breaks the limits is mended.
   *
   * @throws IllegalArgumentException if no coloring keeps the limits, or if neither time nor steps
   *     are limited
   */
  public static SolveResult solve(
      WeightedGraph graph,
      SizeLimits limits,
      SolveOptions options,
      Deadline limit,
      SolveListener listener) {
    Deadline deadline = limit.orInterrupt();
    int c = limits.colorCount();
    options.check(graph, c, deadline);
    Stopwatch clock = new Stopwatch();
    SplittableRandom random = new SplittableRandom(options.seed());
    int[] start = options.start().orElseGet(() -> Moh.randomStart(graph, c, random)).toArray();
    long stepWork = LaneGraph.sweepWork(graph, c);
    Budget budget =
        options.budget(
            stepWork,
            FINISH_SECONDS_PER_ELEMENT * (graph.vertexCount() + 1.0 * graph.edgeCount()),
            deadline);
    long goal = options.goal(graph);
    Incumbent best =
        new Incumbent(
            graph,
            Coloring.of(c, limits.mend(start)),
            better -> {
              listener.improved(better.value());
              if (better.value() >= goal) {
                budget.close();
              }
            });
    listener.improved(best.value());
    Function<Budget, int[]> unlimited =
        part -> {
          SolveOptions plain =
              SolveOptions.defaults().withSeed(random.nextLong()).withThreads(options.threads());
          double work = part.workLeft();
          SolveResult found =
              options.hasStepLimit()
                  ? Solver.solve(
                      graph,
                      c,
                      plain.withSteps(1 + (long) (work / (double) stepWork)),
                      deadline,
                      SolveListener.NONE)
                  : Solver.solve(
                      graph,
                      c,
                      plain,
                      deadline.atMost(Duration.ofNanos((long) (1e9 * part.secondsLeft()))),
                      SolveListener.NONE);
          part.charge((long) work);
          return found.coloring().toArray();
        };
    if (best.value() < goal && !budget.isOver()) {
      try (Crew crew = new Crew(options.threads())) {
        Workspace space = new Workspace(graph, c, best, crew, options.threads(), random);
        new SizedStrategy(space, limits, unlimited, options.start(), options.hasTarget())
            .run(budget);
      }
    }
    StopReason reason =
        best.isPerfect()
            ? StopReason.OPTIMAL
            : best.value() >= goal ? StopReason.TARGET_REACHED : options.ending(deadline);
    return new SolveResult(
        best.coloring(),
        best.value(),
        best.isPerfect() ? graph.vertexCount() : 0,
        reason,
        clock.seconds());
  }
}
