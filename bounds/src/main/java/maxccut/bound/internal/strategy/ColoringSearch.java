package maxccut.bound.internal.strategy;

import static maxccut.bound.internal.strategy.RaceTuning.*;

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
        Math.min(LONGEST_FIRST_SECONDS, COLORING_SECONDS_PER_EDGE * (graph.edgeCount() + 100)),
        GROWTH * seconds);
  }

  /** Returns the leading bound's time by which the next turn should have ended. */
  double due() {
    return exhausted
        ? Double.POSITIVE_INFINITY
        : (seconds + nextSeconds())
            / Math.max(isPatient() ? MOST_SHARE : LEAST_COLORING_SHARE, share);
  }

  boolean isExhausted() {
    return exhausted;
  }

  boolean isSettled() {
    return exhausted || (turnsInVain >= SETTLING_TURNS && !isPatient());
  }

  boolean isPatient() {
    return best.coloring().colorCount() > 2
        && graph.vertexCount() <= TABU_VERTICES
        && seconds < PATIENT_SECONDS;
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
