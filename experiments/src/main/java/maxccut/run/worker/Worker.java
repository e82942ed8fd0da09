package maxccut.run.worker;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import maxccut.io.InputException;
import org.jspecify.annotations.Nullable;

/** The process that does one run. It ends when its standard input does. */
public final class Worker {
  private static final String ERROR = "error: ";

  private static volatile boolean orphaned;

  private Worker() {}

  /** Takes the file that holds its {@link Job}. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // Without an answer the scratch folder ends up empty, and goes even if the driver is dead.
    File jobFile = new File(args[0]);
    jobFile.getParentFile().deleteOnExit();
    jobFile.deleteOnExit();
    Thread orphanGuard = new Thread(Worker::endWithDriver, "orphan guard");
    orphanGuard.setDaemon(true);
    orphanGuard.start();
    int status = work(jobFile.toPath());
    // A JVM that exits waits 0.3 s for any thread that is still reading.
    orphanGuard.interrupt();
    System.exit(status);
  }

  private static int work(Path jobFile) {
    try {
      Job job = receive(jobFile, Job.class);
      String cause = attempt(job);
      if (cause == null) {
        return 0;
      }
      System.err.println(ERROR + cause);
      if (!orphaned) {
        Files.writeString(job.cause(), cause);
      }
    } catch (IOException e) {
      System.err.println(ERROR + e.getMessage());
    }
    return 1;
  }

  /** Does the run and sends its record, or returns why it failed. */
  private static @Nullable String attempt(Job job) {
    try {
      send(job.answer(), Algorithm.perform(job));
      return null;
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory in a heap of " + megabytes + " MB; raise --heap";
    } catch (FileSystemException e) {
      return "" + InputException.of(String.valueOf(e.getFile()), e).getMessage();
    } catch (IOException | IllegalArgumentException e) {
      return "" + e.getMessage();
    } catch (RuntimeException e) {
      e.printStackTrace();
      return e.toString();
    }
  }

  public static void send(Path file, Serializable message) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(message);
    }
  }

  public static <T> T receive(Path file, Class<T> type) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException("maxccut was rebuilt while it ran", e);
    }
  }

  /** Only the driver holds the other end of standard input, which closes however it dies. */
  private static void endWithDriver() {
    try (FileInputStream in = new FileInputStream(FileDescriptor.in)) {
      in.getChannel().read(ByteBuffer.allocate(1));
    } catch (ClosedByInterruptException e) {
      return;
    } catch (IOException e) {
      System.err.println(ERROR + "lost the driver: " + e.getMessage());
    }
    orphaned = true;
    System.exit(1);
  }
}
