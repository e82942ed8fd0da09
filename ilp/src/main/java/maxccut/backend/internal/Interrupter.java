package maxccut.backend.internal;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Asks a native solver to stop once a condition holds. It keeps asking, as solvers forget a request
 * that came before their search began.
 */
public final class Interrupter implements AutoCloseable {
  private static final long PERIOD_MILLIS = 50;

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final ScheduledFuture<?> polling;
  private boolean closed;

  public Interrupter(BooleanSupplier mustStop, Runnable stop) {
    polling =
        timer.scheduleWithFixedDelay(
            () -> poll(mustStop, stop), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  private synchronized void poll(BooleanSupplier mustStop, Runnable stop) {
    if (!closed && mustStop.getAsBoolean()) {
      stop.run();
    }
  }

  /** After this the solver is no longer called, so its memory can be freed. */
  @Override
  public synchronized void close() {
    closed = true;
    polling.cancel(false);
    timer.shutdown();
  }
}
