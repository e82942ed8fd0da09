package maxccut.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;
import maxccut.io.InputException;

/** The process that does one run and stores its record. It ends when its standard input does. */
final class Worker {
  /** Starts the line of the log that says why the run failed. */
  static final String ERROR = "error: ";

  private Worker() {}

  /** Takes the run folder and the run's id. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    Thread orphanGuard = new Thread(Worker::endWithDriver, "orphan guard");
    orphanGuard.setDaemon(true);
    orphanGuard.start();
    System.exit(work(new RunFolder(Path.of(args[0])), args[1]));
  }

  private static int work(RunFolder folder, String id) {
    try {
      Manifest manifest = folder.readManifest();
      Run run = manifest.allRuns().stream().filter(r -> r.id().equals(id)).findAny().orElseThrow();
      new Records(folder).write(run, new Execution(folder, manifest, run).perform());
      return 0;
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      System.err.println(ERROR + "out of memory in a heap of " + megabytes + " MB; raise --heap");
    } catch (FileSystemException e) {
      System.err.println(ERROR + InputException.of(String.valueOf(e.getFile()), e).getMessage());
    } catch (IOException | IllegalArgumentException e) {
      System.err.println(ERROR + e.getMessage());
    } catch (RuntimeException e) {
      System.err.println(ERROR + e);
      e.printStackTrace();
    }
    return 1;
  }

  /** Only the driver holds the other end of standard input, which closes however it dies. */
  private static void endWithDriver() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println(ERROR + "lost the driver: " + e.getMessage());
    }
    System.exit(1);
  }
}
