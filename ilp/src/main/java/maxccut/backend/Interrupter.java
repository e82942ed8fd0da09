package maxccut.backend;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import maxccut.search.Deadline;

/**
 * Asks a native solver to stop once a deadline has expired. It keeps asking, as solvers forget a
 * request that came before their search began.
 */
final class Interrupter implements AutoCloseable {
  private static final long PERIOD_MILLIS = 50;

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final ScheduledFuture<?> polling;
  private boolean closed;

  Interrupter(Deadline deadline, Runnable stop) {
    polling =
        timer.scheduleWithFixedDelay(
            () -> poll(deadline, stop), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  private synchronized void poll(Deadline deadline, Runnable stop) {
    if (!closed && deadline.expired()) {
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
