package maxccut.internal.searching;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A few threads, started on first use, that run numbered tasks side by side. */
public final class Crew implements AutoCloseable {
  /** Any thread's stack takes a recursion this deep. */
  public static final int SHALLOW_RECURSION = 200;

  /** Address space only: the system hands out the memory as it is used. */
  private static final long STACK_BYTES = 256L << 20;

  private final ExecutorService pool;

  public Crew(int threads) {
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(null, task, "maxccut-search", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Runs the tasks {@code 0..count-1} and waits for all. A single one runs on this thread. */
  public void run(int count, IntConsumer task) {
    if (count == 1) {
      task.accept(0);
    } else {
      runOnDeepStacks(count, task);
    }
  }

  /** Runs the tasks {@code 0..count-1} on the crew's threads and waits for all. */
  public void runOnDeepStacks(int count, IntConsumer task) {
    try {
      CompletableFuture.allOf(
              IntStream.range(0, count)
                  .mapToObj(index -> CompletableFuture.runAsync(() -> task.accept(index), pool))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
