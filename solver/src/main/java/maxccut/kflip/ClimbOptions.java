package maxccut.kflip;

import java.util.EnumSet;
import java.util.Set;

/** Immutable settings of the k-flip search. */
public final class ClimbOptions {
  private final Engine engine;
  private final int maxK;
  private final int threads;
  private final Set<SpeedUp> speedUps;
  private final long target;

  private ClimbOptions(Engine engine, int maxK, int threads, Set<SpeedUp> speedUps, long target) {
    if (maxK < 1) {
      throw new IllegalArgumentException("the largest k must be at least 1, not " + maxK);
    }
    if (threads < 1) {
      throw new IllegalArgumentException("at least 1 thread is needed, not " + threads);
    }
    this.engine = engine;
    this.maxK = maxK;
    this.threads = threads;
    this.speedUps = Set.copyOf(speedUps);
    this.target = target;
  }

  /** Returns the fast engine on one thread, with no limit on k. */
  public static ClimbOptions defaults() {
    return new ClimbOptions(
        Engine.FAST, Integer.MAX_VALUE, 1, EnumSet.allOf(SpeedUp.class), Long.MAX_VALUE);
  }

  /** Chooses the engine. */
  public ClimbOptions withEngine(Engine engine) {
    return new ClimbOptions(engine, maxK, threads, speedUps, target);
  }

  /** Stops the climb once no flip of up to this many vertices improves. */
  public ClimbOptions withMaxK(int maxK) {
    return new ClimbOptions(engine, maxK, threads, speedUps, target);
  }

  /** Sets the fast engine's threads. Without a time limit they do not change the result. */
  public ClimbOptions withThreads(int threads) {
    return new ClimbOptions(engine, maxK, threads, speedUps, target);
  }

  /** Chooses the paper engine's speed-ups. By default all are on. */
  public ClimbOptions withSpeedUps(Set<SpeedUp> speedUps) {
    return new ClimbOptions(engine, maxK, threads, speedUps, target);
  }

  /**
   * Stops the climb at this value. The reason is then {@code TARGET_REACHED}, or {@code OPTIMAL}.
   */
  public ClimbOptions withTarget(long target) {
    return new ClimbOptions(engine, maxK, threads, speedUps, target);
  }

  long target() {
    return target;
  }

  Engine engine() {
    return engine;
  }

  int maxK() {
    return maxK;
  }

  int threads() {
    return threads;
  }

  Set<SpeedUp> speedUps() {
    return speedUps;
  }
}
