package maxccut.io.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Splits the next rows of a long table on a second thread, while the caller works on the last. */
public final class ReadAhead implements AutoCloseable {
  /** Longer batches hand over less often, but fall out of the cache. */
  private static final int BATCH = 8192;

  private final TextRows rows;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private @Nullable CompletableFuture<List<TextRow>> coming;

  public ReadAhead(TextRows rows) {
    this.rows = rows;
  }

  /** Returns the next rows, or none at the end. A table of one batch starts no thread. */
  public List<TextRow> next() throws IOException {
    List<TextRow> batch;
    try {
      batch = coming == null ? rows.take(BATCH) : coming.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    coming = batch.size() < BATCH ? null : CompletableFuture.supplyAsync(this::take, thread);
    return batch;
  }

  private List<TextRow> take() {
    try {
      return rows.take(BATCH);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the thread, so that the rows can be closed. */
  @Override
  public void close() {
    if (coming != null) {
      coming.exceptionally(unreported -> List.of()).join();
    }
    thread.shutdown();
  }
}
