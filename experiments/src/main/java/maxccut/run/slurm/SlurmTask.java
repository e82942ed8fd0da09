package maxccut.run.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import maxccut.io.InputException;
import maxccut.run.pool.Driver;
import maxccut.run.pool.Resources;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import org.jspecify.annotations.Nullable;

/** One task of a job array: the driver, on the runs of one or a few instances. */
final class SlurmTask {
  private static final String BY_THE_GRAPH = "auto";

  private SlurmTask() {}

  /** Returns the arguments that come before the runs' ids. */
  static List<String> arguments(String root, Resources resources) {
    return List.of(
        root,
        Objects.toString(resources.heapMegabytes(), BY_THE_GRAPH),
        Objects.toString(resources.solverMegabytes(), BY_THE_GRAPH));
  }

  /** Takes the {@link #arguments}, and then the runs' ids. */
  public static void main(String[] args) {
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    RunFolder folder = new RunFolder(Path.of(args[0]));
    Resources resources =
        new Resources(megabytes(args[1]), megabytes(args[2]), Resources.DEFAULT_GRACE_SECONDS);
    List<String> ids = List.of(args).subList(3, args.length);
    try {
      List<Run> runs =
          folder.readManifest().allRuns().stream().filter(run -> ids.contains(run.id())).toList();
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

  private static @Nullable Long megabytes(String argument) {
    return argument.equals(BY_THE_GRAPH) ? null : Long.valueOf(argument);
  }
}
