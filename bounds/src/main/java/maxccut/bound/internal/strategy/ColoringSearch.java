package maxccut.bound.internal.strategy;

import java.time.Duration;
import java.util.SplittableRandom;
import maxccut.bound.internal.tree.BestColoring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import maxccut.search.StopReason;

/** Looks for better colorings of a block, in turns that grow. Each stops at the bound. */
final class ColoringSearch {
  /** Its time as a share of the leading bound's, while it gains. A turn in vain halves that. */
  private static final double MOST_SHARE = 0.25;

  /** A turn that closed only this part of the gap earns the whole share, and less earns less. */
  private static final double TELLING_GAIN = 0.3;

  /** A relaxation that closes its root has colored the block too, so the first turn comes late. */
  private static final double FIRST_SHARE = 0.1;

  private static final double LEAST_SHARE = 0.03;

  /** The first turn: a few hundred sweeps, but no long wait for a first bound. */
  private static final double SECONDS_PER_EDGE = 5e-6;

  private static final double LONGEST_FIRST_SECONDS = 1;

  /**
   * In a turn this short, on a graph this small, the tabu search is done before annealing begins.
   */
  private static final double TABU_SECONDS = 0.05;

  private static final int TABU_VERTICES = 300;

  /** A bound is within reach at this share of the positive weight that the coloring loses. */
  private static final double REACH = 0.03;

  /** After so many turns in vain, the coloring is taken to be about as good as it will get. */
  private static final int SETTLING_TURNS = 2;

  private final WeightedGraph graph;
  private final BestColoring best;
  private final SplittableRandom random;
  private double seconds;
  private int turnsInVain;
  private double share = FIRST_SHARE;

  /** The solver knows its coloring to be optimal. That ends the search, but is no certificate. */
  private boolean exhausted;

  ColoringSearch(BlockTask task) {
    this.graph = task.graph();
    this.best = task.best();
    this.random = new SplittableRandom(task.seed());
  }

  double seconds() {
    return seconds;
  }

  double nextSeconds() {
    return Math.max(
        Math.min(LONGEST_FIRST_SECONDS, SECONDS_PER_EDGE * (graph.edgeCount() + 100)),
        Race.GROWTH * seconds);
  }

  /** Returns the leading bound's time by which the next turn should have ended. */
  double due() {
    return exhausted
        ? Double.POSITIVE_INFINITY
        : (seconds + nextSeconds()) / Math.max(LEAST_SHARE, share);
  }

  boolean isExhausted() {
    return exhausted;
  }

  boolean isSettled() {
    return exhausted || turnsInVain >= SETTLING_TURNS;
  }

  void searchFor(double turnSeconds, long target, int threads, Deadline deadline) {
    search(target, threads, deadline.atMost(Duration.ofNanos((long) (1e9 * turnSeconds))));
  }

  /** Searches until a limited deadline, or until a coloring reaches the target. */
  void search(long target, int threads, Deadline until) {
    Stopwatch clock = new Stopwatch();
    long before = best.value();
    int c = best.coloring().colorCount();
    SolveOptions options =
        SolveOptions.defaults()
            .withSeed(random.nextLong())
            .withThreads(threads)
            .withStart(best.coloring());
    // With a target the solver restarts now and then, which pays only if that is within reach.
    if ((double) (target - before) <= REACH * (double) (graph.positiveWeight() - before)) {
      options = options.withTarget(target);
    }
    SolveResult result =
        until.remainingSeconds() < TABU_SECONDS && graph.vertexCount() <= TABU_VERTICES
            ? Moh.solve(graph, c, options, until, SolveListener.NONE)
            : Solver.solve(graph, c, options, until, SolveListener.NONE);
    best.offer(result.coloring());
    exhausted = result.stopReason() == StopReason.OPTIMAL;
    turnsInVain = result.value() > before ? 0 : turnsInVain + 1;
    double closed = (double) (result.value() - before) / (double) Math.max(1, target - before);
    share = turnsInVain > 0 ? share / 2 : MOST_SHARE * Math.min(1, closed / TELLING_GAIN);
    seconds += clock.seconds();
  }
}
