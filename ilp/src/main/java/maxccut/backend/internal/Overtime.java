package maxccut.backend.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;

/**
 * Bounds the wait for a native solver after its deadline. A solver looks for a request to stop only
 * between its steps, and on a large model one step of presolving can outlast the whole limit.
 */
public final class Overtime {
  private static final double LEAST_SECONDS = 0.2;

  /** A solver that stops by itself has the better bound, so a long solve is worth a longer wait. */
  private static final double SHARE = 0.1;

  private static final long POLL_MILLIS = 20;

  private Overtime() {}

  /**
   * Runs a solve on a thread of its own, and returns its result, or nothing once its overtime is
   * up. That thread then goes on until the solver stops, but does not keep the JVM alive.
   *
   * @param elapsed has run since the solve's time began
   */
  public static <T> Optional<T> await(Supplier<T> solve, Deadline deadline, Stopwatch elapsed) {
    FutureTask<T> task = new FutureTask<>(solve::get);
    Thread thread = new Thread(task, "native solver");
    thread.setDaemon(true);
    thread.start();
    boolean interrupted = false;
    double end = Double.POSITIVE_INFINITY;
    try {
      while (task.isDone() || elapsed.seconds() < end) {
        try {
          return Optional.of(task.get(POLL_MILLIS, MILLISECONDS));
        } catch (TimeoutException stillRunning) {
          if (deadline.expired()) {
            end = Math.min(end, (1 + SHARE) * elapsed.seconds() + LEAST_SECONDS);
          }
        } catch (InterruptedException e) {
          // The deadline must see the interrupt, but the wait for the solver's answer goes on.
          Thread.currentThread().interrupt();
          var unused = deadline.expired();
          interrupted = Thread.interrupted();
        }
      }
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
