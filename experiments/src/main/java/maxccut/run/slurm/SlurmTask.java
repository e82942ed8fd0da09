package maxccut.run.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import maxccut.io.InputException;
import maxccut.run.pool.Driver;
import maxccut.run.pool.Resources;
import maxccut.run.program.Program;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import org.jspecify.annotations.Nullable;

/** One task of a job array: the driver, on the runs of one or a few instances. */
final class SlurmTask {
  private static final String BY_THE_GRAPH = "auto";
  private static final String METHOD = "--method";

  private SlurmTask() {}

  /**
   * Returns the arguments that come before the runs' ids. A task gets its programs from these, in
   * the script that Slurm has kept, and never from the run folder.
   */
  static List<String> arguments(String root, Resources resources, List<Program> programs) {
    List<String> arguments = new ArrayList<>();
    arguments.add(root);
    arguments.add(Objects.toString(resources.heapMegabytes(), BY_THE_GRAPH));
    arguments.add(Objects.toString(resources.solverMegabytes(), BY_THE_GRAPH));
    programs.forEach(one -> arguments.addAll(List.of(METHOD, one.definition(), one.directory())));
    return arguments;
  }

  /** Takes the {@link #arguments}, and then the runs' ids. */
  public static void main(String[] args) {
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    RunFolder folder = new RunFolder(Path.of(args[0]));
    Resources resources =
        new Resources(megabytes(args[1]), megabytes(args[2]), Resources.DEFAULT_GRACE_SECONDS);
    List<Program> programs = new ArrayList<>();
    int next = 3;
    for (; next < args.length && args[next].equals(METHOD); next += 3) {
      programs.add(Program.parse(args[next + 1], args[next + 2]));
    }
    List<String> ids = List.of(args).subList(next, args.length);
    try {
      List<Run> runs =
          folder.readManifest().allRuns().stream().filter(run -> ids.contains(run.id())).toList();
      int failures = new Driver(folder, resources, programs, err).run(runs, 1);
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
