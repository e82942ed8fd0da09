package maxccut.heuristic;

import java.util.Optional;
import java.util.OptionalLong;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import org.jspecify.annotations.Nullable;

/** Immutable settings of a heuristic. */
public final class SolveOptions {
  private static final long NO_STEP_LIMIT = Long.MAX_VALUE;

  private final long seed;
  private final int threads;
  private final long steps;
  private final @Nullable Coloring start;
  private final OptionalLong target;

  private SolveOptions(
      long seed, int threads, long steps, @Nullable Coloring start, OptionalLong target) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least 1 thread is needed, not " + threads);
    }
    if (steps < 1) {
      throw new IllegalArgumentException("at least 1 step is needed, not " + steps);
    }
    this.seed = seed;
    this.threads = threads;
    this.steps = steps;
    this.start = start;
    this.target = target;
  }

  /** Returns seed 1, all cores, and no limit on steps. */
  public static SolveOptions defaults() {
    return new SolveOptions(
        1, Runtime.getRuntime().availableProcessors(), NO_STEP_LIMIT, null, OptionalLong.empty());
  }

  /** Sets the seed of all random choices. */
  public SolveOptions withSeed(long seed) {
    return new SolveOptions(seed, threads, steps, start, target);
  }

  /** Sets the number of threads. MOH uses one. */
  public SolveOptions withThreads(int threads) {
    return new SolveOptions(seed, threads, steps, start, target);
  }

  /**
   * Limits the work instead of the time, so that a seed gives the same coloring every time. A step
   * is a round of MOH, or as much work as one annealing sweep of the solver.
   */
  public SolveOptions withSteps(long steps) {
    return new SolveOptions(seed, threads, steps, start, target);
  }

  /** Sets a coloring to start from. The result is never worse. */
  public SolveOptions withStart(Coloring start) {
    return new SolveOptions(seed, threads, steps, start, target);
  }

  /** Sets a value at which to stop, with {@link StopReason#TARGET_REACHED} unless it is optimal. */
  public SolveOptions withTarget(long target) {
    return new SolveOptions(seed, threads, steps, start, OptionalLong.of(target));
  }

  Optional<Coloring> start() {
    return Optional.ofNullable(start);
  }

  boolean hasTarget() {
    return target.isPresent();
  }

  /** Returns the value at which there is nothing left to search for. */
  long goal(WeightedGraph graph) {
    return Math.min(target.orElse(Long.MAX_VALUE), graph.positiveWeight());
  }

  long seed() {
    return seed;
  }

  int threads() {
    return threads;
  }

  long steps() {
    return steps;
  }

  boolean hasStepLimit() {
    return steps != NO_STEP_LIMIT;
  }

  /** Refuses a search that could not start or would never end. */
  void check(WeightedGraph graph, int colorCount, Deadline deadline) {
    if (start != null
        && (start.vertexCount() != graph.vertexCount() || start.colorCount() != colorCount)) {
      throw new IllegalArgumentException(
          "the start must be a "
              + colorCount
              + "-coloring of "
              + graph.vertexCount()
              + " vertices");
    }
    if (colorCount < 2) {
      throw new IllegalArgumentException("at least 2 colors are needed, not " + colorCount);
    }
    if (!hasStepLimit() && !deadline.isLimited()) {
      throw new IllegalArgumentException("a heuristic needs a time limit or a number of steps");
    }
  }

  /** Returns the budget for the steps, or else for the time but so many seconds. */
  Budget budget(long stepWork, double keptSeconds, Deadline deadline) {
    return hasStepLimit()
        ? Budget.ofWork((double) steps * (double) stepWork, deadline)
        : Budget.ofTime(Math.max(0, deadline.remainingSeconds() - keptSeconds), deadline);
  }

  /** Returns why a search has ended that has spent its budget. */
  StopReason ending(Deadline deadline) {
    return hasStepLimit() && !deadline.expired() ? StopReason.COMPLETED : deadline.stopReason();
  }
}
