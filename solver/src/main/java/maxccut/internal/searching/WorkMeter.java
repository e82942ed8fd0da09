package maxccut.internal.searching;

import java.util.function.BooleanSupplier;

/**
 * Counts the steps of a hot loop, and asks only now and then whether to stop. Callers charge what a
 * step really costs, so that a vertex of huge degree cannot put off the question. For one thread.
 */
public final class WorkMeter {
  /** The work between two questions. Less stops sooner, and more reads the clock less often. */
  private static final long INTERVAL = 1 << 16;

  private final BooleanSupplier mustStop;
  private long work;
  private long nextCheck;
  private boolean stopped;

  public WorkMeter(BooleanSupplier mustStop) {
    this.mustStop = mustStop;
  }

  /** Adds work, and returns whether to stop. */
  public boolean charge(long amount) {
    work += amount;
    if (work >= nextCheck) {
      nextCheck = work + INTERVAL;
      stopped = stopped || mustStop.getAsBoolean();
    }
    return stopped;
  }

  public boolean stopped() {
    return stopped;
  }

  public long work() {
    return work;
  }
}
