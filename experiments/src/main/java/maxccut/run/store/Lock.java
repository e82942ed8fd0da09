package maxccut.run.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file lock among processes. The system frees it when its holder dies, so it is never stale. On a
 * file system without locks everyone gets it: two drivers may then do a run twice, but as files
 * appear by rename and records carry checksums, no wrong result follows.
 */
public final class Lock implements AutoCloseable {
  private static final long RETRY_MILLIS = 50;

  // POSIX drops a process's lock when it closes any channel to the file, so none is opened twice.
  private static final Set<Path> HELD = new HashSet<>();

  private final Path file;
  private final FileChannel channel;

  private Lock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes the lock, or returns null if someone has it. */
  public static synchronized @Nullable Lock tryAcquire(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    Path key = key(file);
    if (HELD.contains(key)) {
      return null;
    }
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
    if (isRefused(channel, false)) {
      channel.close();
      return null;
    }
    HELD.add(key);
    return new Lock(key, channel);
  }

  public static Lock acquire(Path file) throws IOException {
    while (true) {
      Lock lock = tryAcquire(file);
      if (lock != null) {
        return lock;
      }
      try {
        Thread.sleep(RETRY_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting for " + file);
      }
    }
  }

  /** Returns whether someone has the lock. This needs no right to write. */
  static synchronized boolean isHeld(Path file) throws IOException {
    if (!Files.exists(file)) {
      return false;
    }
    if (HELD.contains(key(file))) {
      return true;
    }
    try (FileChannel channel = FileChannel.open(file, READ)) {
      return isRefused(channel, true);
    }
  }

  private static boolean isRefused(FileChannel channel, boolean shared) {
    try {
      return channel.tryLock(0, Long.MAX_VALUE, shared) == null;
    } catch (IOException noLocksHere) {
      return false;
    }
  }

  private static Path key(Path file) throws IOException {
    return file.resolveSibling(".").toRealPath().resolve(file.getFileName());
  }

  @Override
  public void close() throws IOException {
    synchronized (Lock.class) {
      HELD.remove(file);
      channel.close();
    }
  }
}
