package maxccut.heuristic;

import maxccut.search.Deadline;

/** Immutable settings of a heuristic. */
public final class SolveOptions {
  private static final long NO_STEP_LIMIT = Long.MAX_VALUE;

  private final long seed;
  private final int threads;
  private final long steps;

  private SolveOptions(long seed, int threads, long steps) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least 1 thread is needed, not " + threads);
    }
    if (steps < 1) {
      throw new IllegalArgumentException("at least 1 step is needed, not " + steps);
    }
    this.seed = seed;
    this.threads = threads;
    this.steps = steps;
  }

  /** Returns seed 1, all cores, and no limit on steps. */
  public static SolveOptions defaults() {
    return new SolveOptions(1, Runtime.getRuntime().availableProcessors(), NO_STEP_LIMIT);
  }

  /** Sets the seed of all random choices. */
  public SolveOptions withSeed(long seed) {
    return new SolveOptions(seed, threads, steps);
  }

  /** Sets the number of threads. MOH uses one. */
  public SolveOptions withThreads(int threads) {
    return new SolveOptions(seed, threads, steps);
  }

  /**
   * Limits the work instead of the time, so that a seed gives the same coloring every time. A step
   * is a round of MOH, or as much work as one annealing sweep of the solver.
   */
  public SolveOptions withSteps(long steps) {
    return new SolveOptions(seed, threads, steps);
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
  void check(int colorCount, Deadline deadline) {
    if (colorCount < 2) {
      throw new IllegalArgumentException("at least 2 colors are needed, not " + colorCount);
    }
    if (!hasStepLimit() && !deadline.isLimited()) {
      throw new IllegalArgumentException("a heuristic needs a time limit or a number of steps");
    }
  }
}
