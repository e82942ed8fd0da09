package maxccut.cli.job;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The time while an algorithm works: shows its progress, and turns Ctrl-C or SIGTERM into a
 * cancelled deadline. The JVM then stays up until {@link #close}, so the best result gets written.
 */
public final class LongRun implements AutoCloseable {
  /** The launcher sets this: Java cannot tell whether standard error is a terminal. */
  private static final boolean TERMINAL = Boolean.getBoolean("maxccut.terminal");

  private static final String CLEAR_LINE = "\r\033[K";
  private static final long REDRAW_MILLIS = 200;
  private static final long FIRST_LOG_MILLIS = 2_000;
  private static final long LONGEST_LOG_MILLIS = 60_000;
  private static final long PATIENCE_SECONDS = 120;

  private final PrintWriter err;
  private final Deadline deadline;
  private final String ofLimit;
  private final Stopwatch clock = new Stopwatch();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread onShutdown = new Thread(this::stopEarly);
  private volatile Supplier<String> state;
  private boolean showing = true;

  private LongRun(PrintWriter err, Deadline whole, @Nullable Duration limit, String activity) {
    this.err = err;
    this.deadline = limit == null ? whole : whole.atMost(limit);
    this.ofLimit = limit == null ? "" : " of " + Math.round(limit.toMillis() / 1e3);
    this.state = () -> activity;
  }

  /** Starts the clock. Without a limit, only Ctrl-C ends the deadline. */
  static LongRun start(PrintWriter err, @Nullable Duration limit, String activity) {
    LongRun run = new LongRun(err, Deadline.never(), limit, activity);
    Runtime.getRuntime().addShutdownHook(run.onShutdown);
    Thread display = new Thread(run::display, "progress");
    display.setDaemon(true);
    display.start();
    return run;
  }

  /** Starts the clock for one graph of a batch. It shows nothing, and is cancelled with this. */
  LongRun part(@Nullable Duration limit) {
    LongRun part = new LongRun(err, deadline, limit, "");
    part.showing = false;
    return part;
  }

  /** Prints something without mixing it into the progress line. */
  synchronized void printAbove(Runnable printing) {
    if (showing && TERMINAL) {
      err.print(CLEAR_LINE);
      err.flush();
    }
    printing.run();
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Sets what the progress line says. The text is made only when it is shown. */
  public void show(Supplier<String> state) {
    this.state = state;
  }

  /** Takes the progress line away. Call this before printing the result. */
  public synchronized void endProgress() {
    if (showing && TERMINAL) {
      err.print(CLEAR_LINE);
      err.flush();
    }
    showing = false;
  }

  @Override
  public void close() {
    endProgress();
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has just been released.
    }
  }

  /** A terminal gets one line that changes; a log gets lines at growing intervals. */
  private void display() {
    long pause = TERMINAL ? REDRAW_MILLIS : FIRST_LOG_MILLIS;
    while (!awaitClose(pause)) {
      draw();
      pause = TERMINAL ? pause : Math.min(2 * pause, LONGEST_LOG_MILLIS);
    }
  }

  private synchronized void draw() {
    if (showing) {
      String line = (long) clock.seconds() + ofLimit + " s: " + state.get();
      err.print(TERMINAL ? CLEAR_LINE + line : line + System.lineSeparator());
      err.flush();
    }
  }

  private void stopEarly() {
    deadline.cancel();
    endProgress();
    err.println("interrupted; finishing with the best so far");
    if (!awaitClose(1000 * PATIENCE_SECONDS)) {
      err.println("maxccut: the search did not stop within " + PATIENCE_SECONDS + " s");
    }
  }

  private boolean awaitClose(long millis) {
    try {
      return closed.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
