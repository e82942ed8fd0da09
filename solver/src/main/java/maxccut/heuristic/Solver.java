package maxccut.heuristic;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Incumbent;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.Kernel;
import maxccut.heuristic.internal.anneal.LaneGraph;
import maxccut.heuristic.internal.anneal.ScalarKernel;
import maxccut.heuristic.internal.exact.Reduction;
import maxccut.heuristic.internal.exact.RegionSearch;
import maxccut.heuristic.internal.strategy.CoreStrategy;
import maxccut.internal.ColoringState;
import maxccut.internal.Crew;
import maxccut.internal.Stopwatch;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.ClimbResult;
import maxccut.kflip.Flip;
import maxccut.kflip.HillClimbing;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/**
 * Finds a good coloring of any graph, with no start and no tuning. It removes vertices that can be
 * colored last, works on the rest by population annealing and by exact recoloring of regions of
 * small treewidth, and ends with the k-flip search.
 *
 * <p>It uses all the time given unless it proves its coloring optimal. Annealing is many times
 * faster in a JVM started with {@code --add-modules jdk.incubator.vector}.
 */
public final class Solver {
  /** The k-flip search seldom gains after annealing, so it gets only enough to certify a radius. */
  private static final double CLIMB_SHARE = 0.015;

  /** In a fresh JVM the k-flip search needs this long to prove anything. It gets up to a tenth. */
  private static final double LEAST_CLIMB_SECONDS = 0.25;

  /** With a limit on steps, the k-flip search has no clock to stop it, and goes this far. */
  private static final int RADIUS_WITH_STEPS = 4;

  /** Without vectors, few replicas that cool slowly do better than many. */
  private static final int SCALAR_LANES = 2;

  /** Until the JVM has compiled the vector kernel, it is far slower than the scalar one. */
  private static final double SECONDS_TO_COMPILE_VECTORS = 1.2;

  private Solver() {}

  /**
   * Searches until the deadline, or for the options' steps. With steps, the same seed and number of
   * threads give the same coloring, on any machine.
   *
   * @throws IllegalArgumentException if c is outside 2..32767, or if neither time nor steps are
   *     limited
   */
  public static SolveResult solve(
      WeightedGraph graph, int c, SolveOptions options, Deadline deadline, SolveListener listener) {
    boolean hurried = deadline.remainingSeconds() < SECONDS_TO_COMPILE_VECTORS;
    return solve(
        graph, c, options, deadline, listener, hurried ? new ScalarKernel() : Kernel.fastest());
  }

  static SolveResult solve(
      WeightedGraph graph,
      int c,
      SolveOptions options,
      Deadline deadline,
      SolveListener listener,
      Kernel kernel) {
    options.check(graph, c, deadline);
    if (c > Short.MAX_VALUE) {
      throw new IllegalArgumentException("the solver takes at most 32767 colors, not " + c);
    }
    Stopwatch clock = new Stopwatch();
    Reduction reduction = new Reduction(graph, c);
    WeightedGraph core = reduction.core();
    Budget budget =
        options.hasStepLimit()
            ? Budget.ofWork((double) options.steps() * LaneGraph.sweepWork(graph), deadline)
            : Budget.ofTime(deadline);
    SplittableRandom random = new SplittableRandom(options.seed());

    // The best extension of the start's core is worth at least as much as the start.
    ColoringState start =
        greedy(
            core,
            options
                .start()
                .map(given -> reduction.restrict(given.toArray()))
                .orElseGet(() -> Coloring.of(c, new int[core.vertexCount()])));
    boolean exact = core.edgeCount() == 0 || new RegionSearch(core, c, random).solveWhole(start);
    long goal = options.goal(graph);
    Consumer<Incumbent> report =
        best -> {
          long value = graph.value(reduction.expand(best.coloring()));
          listener.improved(value);
          if (best.isPerfect() || value >= goal) {
            budget.close();
          }
        };
    Incumbent incumbent = new Incumbent(core, start.snapshot(), report);
    report.accept(incumbent);
    if (!exact && !budget.isOver()) {
      int lanes =
          kernel instanceof ScalarKernel && !options.hasStepLimit() ? SCALAR_LANES : Kernel.LANES;
      try (Crew crew = new Crew(options.threads())) {
        Workspace space = new Workspace(core, c, incumbent, crew, options.threads(), random);
        CoreStrategy.run(
            space,
            kernel,
            lanes,
            budget.share(1 - climbShare(options, deadline)),
            options.hasTarget());
      }
    }

    Coloring best = reduction.expand(incumbent.coloring());
    if (exact || incumbent.isPerfect()) {
      return new SolveResult(
          best, graph.value(best), graph.vertexCount(), StopReason.OPTIMAL, clock.seconds());
    }
    if (graph.value(best) >= goal) {
      return new SolveResult(
          best, graph.value(best), 0, StopReason.TARGET_REACHED, clock.seconds());
    }
    ClimbResult end = climb(graph, best, options, deadline, listener);
    boolean reached = end.value() >= goal && end.stopReason() != StopReason.OPTIMAL;
    return new SolveResult(
        end.coloring(),
        end.value(),
        end.certifiedRadius(),
        reached ? StopReason.TARGET_REACHED : end.stopReason(),
        clock.seconds());
  }

  private static double climbShare(SolveOptions options, Deadline deadline) {
    double needed = options.hasStepLimit() ? 0 : LEAST_CLIMB_SECONDS / deadline.remainingSeconds();
    return Math.max(CLIMB_SHARE, Math.min(0.1, needed));
  }

  /** Returns a fair coloring at once, for a search that is stopped early. */
  private static ColoringState greedy(WeightedGraph graph, Coloring start) {
    ColoringState state = new ColoringState(graph, start);
    for (int pass = 0; pass < 3; pass++) {
      state.sweepGreedily();
    }
    return state;
  }

  private static ClimbResult climb(
      WeightedGraph graph,
      Coloring start,
      SolveOptions options,
      Deadline deadline,
      SolveListener listener) {
    ClimbOptions climbing = ClimbOptions.defaults().withThreads(options.threads());
    return HillClimbing.improve(
        graph,
        start,
        options.hasStepLimit() ? climbing.withMaxK(RADIUS_WITH_STEPS) : climbing,
        deadline,
        new ClimbListener() {
          @Override
          public void flipped(Flip flip, long value) {
            listener.improved(value);
          }
        });
  }
}
