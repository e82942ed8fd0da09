package maxccut.io.internal.text;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.lang3.exception.ExceptionUtils;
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
  public List<TextRow> next() {
    try {
      List<TextRow> batch = coming == null ? rows.take(BATCH) : coming.join();
      coming =
          batch.size() < BATCH
              ? null
              : CompletableFuture.supplyAsync(() -> rows.take(BATCH), thread);
      return batch;
    } catch (CompletionException e) {
      throw ExceptionUtils.asRuntimeException(e.getCause());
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
