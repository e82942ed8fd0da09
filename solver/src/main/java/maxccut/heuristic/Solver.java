package maxccut.heuristic;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Incumbent;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.Kernel;
import maxccut.heuristic.internal.anneal.LaneGraph;
import maxccut.heuristic.internal.exact.Core;
import maxccut.heuristic.internal.strategy.CoreStrategy;
import maxccut.internal.Stopwatch;
import maxccut.internal.presolve.Presolve;
import maxccut.internal.searching.Crew;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.ClimbResult;
import maxccut.kflip.Flip;
import maxccut.kflip.HillClimbing;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/**
 * Finds a good coloring of any graph, with no start and no tuning. It presolves the graph, works on
 * the rest by annealing, by crossing colorings and by exact recoloring of regions of small
 * treewidth, and ends with the k-flip search. Its memory is linear in the graph's size for any c.
 *
 * <p>It uses all the time given unless it proves its coloring optimal. Long runs gain much in a JVM
 * started with {@code --add-modules jdk.incubator.vector}.
 */
public final class Solver {
  /** The k-flip search seldom gains after annealing, so it gets only enough to certify a radius. */
  private static final double CLIMB_SHARE = 0.015;

  /** In a fresh JVM the k-flip search needs this long to prove anything. It gets up to a tenth. */
  private static final double LEAST_CLIMB_SECONDS = 0.25;

  /** With a limit on steps, the k-flip search has no clock to stop it, and goes this far. */
  private static final int RADIUS_WITH_STEPS = 4;

  /** All tables of a block that is solved exactly: 128 MB, and a fraction of a second. */
  private static final long MOST_EXACT_ENTRIES = 1 << 24;

  /** A short limit allows only so many entries per second. */
  private static final double EXACT_ENTRIES_PER_SECOND = 3e7;

  /** Presolve stops at this share of the time, and is left out where it could not begin in it. */
  private static final double PRESOLVE_SHARE = 0.2;

  /** What presolve takes for a vertex or an edge, if few rules apply. */
  private static final double PRESOLVE_SECONDS_PER_ELEMENT = 4e-7;

  /** What the k-flip search takes for a vertex or an edge, before it first looks at the clock. */
  private static final double CLIMB_SECONDS_PER_ELEMENT = 1.5e-7;

  /** What it takes to finish the last anneal, and to extend and judge its coloring. */
  private static final double FINISH_SECONDS_PER_ELEMENT = 3e-8;

  /** The first time in a JVM, presolve takes so many times as long, until it is compiled. */
  private static final double COLD_SLOWDOWN = 12;

  private static final double MOST_COLD_SECONDS = 0.12;
  private static final AtomicBoolean HAS_RUN = new AtomicBoolean();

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
    return solve(graph, c, options, deadline.orInterrupt(), listener, Kernel::fastest);
  }

  static SolveResult solve(
      WeightedGraph graph,
      int c,
      SolveOptions options,
      Deadline deadline,
      SolveListener listener,
      Supplier<Kernel> kernel) {
    options.check(graph, c, deadline);
    if (c > Short.MAX_VALUE) {
      throw new IllegalArgumentException("the solver takes at most 32767 colors, not " + c);
    }
    Stopwatch clock = new Stopwatch();
    SplittableRandom random = new SplittableRandom(options.seed());
    Coloring start = options.start().orElseGet(() -> Coloring.of(c, new int[graph.vertexCount()]));
    Core core = presolve(graph, start, options, random, deadline);
    Budget budget = budget(graph, c, options, deadline);
    long goal = options.goal(graph);
    Incumbent whole =
        new Incumbent(graph, core.extend(core.start()), best -> listener.improved(best.value()));
    listener.improved(whole.value());
    Incumbent ofCore =
        new Incumbent(
            core.graph(),
            core.start(),
            best -> {
              whole.offer(core.extend(best.coloring()).toArray());
              if (best.isPerfect() || whole.value() >= goal) {
                budget.close();
              }
            });
    if (!ofCore.isPerfect() && whole.value() < goal) {
      try (Crew crew = new Crew(options.threads())) {
        Workspace space = new Workspace(core.graph(), c, ofCore, crew, options.threads(), random);
        new CoreStrategy(space, kernel, options.hasTarget()).run(budget);
      }
    }

    Coloring best = whole.coloring();
    if (ofCore.isPerfect() || whole.isPerfect()) {
      return new SolveResult(
          best, whole.value(), graph.vertexCount(), StopReason.OPTIMAL, clock.seconds());
    }
    if (whole.value() >= goal) {
      return new SolveResult(best, whole.value(), 0, StopReason.TARGET_REACHED, clock.seconds());
    }
    if (deadline.expired()
        || (!options.hasStepLimit() && deadline.remainingSeconds() < climbStart(graph))) {
      return new SolveResult(best, whole.value(), 0, deadline.stopReason(), clock.seconds());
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

  private static Core presolve(
      WeightedGraph graph,
      Coloring start,
      SolveOptions options,
      SplittableRandom random,
      Deadline deadline) {
    int c = start.colorCount();
    if (options.hasStepLimit()) {
      return new Core(
          Presolve.run(graph, c, deadline), start, MOST_EXACT_ENTRIES, random, deadline);
    }
    double seconds = deadline.remainingSeconds();
    double needed = PRESOLVE_SECONDS_PER_ELEMENT * size(graph);
    needed += HAS_RUN.getAndSet(true) ? 0 : Math.min(COLD_SLOWDOWN * needed, MOST_COLD_SECONDS);
    if (needed > PRESOLVE_SHARE * seconds) {
      return new Core(graph, start);
    }
    long entries = (long) Math.min(MOST_EXACT_ENTRIES, EXACT_ENTRIES_PER_SECOND * seconds);
    Deadline share = deadline.atMost(Duration.ofNanos((long) (PRESOLVE_SHARE * seconds * 1e9)));
    Deadline half = deadline.atMost(Duration.ofNanos((long) (seconds / 2 * 1e9)));
    return new Core(Presolve.run(graph, c, share), start, entries, random, half);
  }

  /**
   * Returns the budget of the search, which leaves the k-flip search its share if it can use it.
   */
  private static Budget budget(
      WeightedGraph graph, int c, SolveOptions options, Deadline deadline) {

    double seconds = deadline.remainingSeconds();
    double forClimb =
        Math.max(
            CLIMB_SHARE * seconds,
            Math.min(0.1 * seconds, LEAST_CLIMB_SECONDS + 2 * climbStart(graph)));
    double kept =
        FINISH_SECONDS_PER_ELEMENT * size(graph)
            + (forClimb < 2 * climbStart(graph) ? 0 : forClimb);
    return options.budget(LaneGraph.sweepWork(graph, c), kept, deadline);
  }

  private static double climbStart(WeightedGraph graph) {
    return CLIMB_SECONDS_PER_ELEMENT * size(graph);
  }

  private static double size(WeightedGraph graph) {
    return (double) graph.vertexCount() + graph.edgeCount();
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
