package maxccut.run.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import maxccut.io.InputException;
import maxccut.run.pool.Driver;
import maxccut.run.pool.Resources;
import maxccut.run.store.Manifest;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;

/** One task of a job array: the driver, on the runs of one instance. */
final class SlurmTask {
  static final String DEFAULT_HEAP = "auto";

  private SlurmTask() {}

  /** Takes the run folder, the workers' heap in megabytes or {@code auto}, and the runs' ids. */
  public static void main(String[] args) {
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    RunFolder folder = new RunFolder(Path.of(args[0]));
    Long heap = args[1].equals(DEFAULT_HEAP) ? null : Long.valueOf(args[1]);
    List<String> ids = List.of(args).subList(2, args.length);
    try {
      Manifest manifest = folder.readManifest();
      List<Run> runs = manifest.allRuns().stream().filter(run -> ids.contains(run.id())).toList();
      Resources resources = new Resources(heap, Resources.DEFAULT_GRACE_SECONDS);
      int failures = new Driver(folder, resources, err).run(runs, 1);
      System.exit(failures == 0 ? 0 : 1);
    } catch (IOException | InputException e) {
      err.println("maxccut: " + e.getMessage());
      System.exit(1);
    } catch (InterruptedException e) {
      // The job was canceled, and the JVM is on its way out.
      Thread.currentThread().interrupt();
    }
  }
}
