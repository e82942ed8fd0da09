package maxccut.run.slurm;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import maxccut.internal.Sha256;
import maxccut.run.pool.JavaCommand;
import maxccut.run.pool.Resources;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The batch scripts for the missing runs of a folder.
 *
 * @param jobs the most tasks of an array that may run at once; null to leave it to Slurm
 */
public record SlurmScripts(
    RunFolder folder,
    Settings settings,
    Resources resources,
    List<Run> runs,
    @Nullable Integer jobs) {

  /** Slurm's default MaxArraySize allows the indices 0 to 1000. */
  private static final int LONGEST_ARRAY = 1000;

  private static final long DRIVER_HEAP_MEGABYTES = 256;
  private static final long DRIVER_MEGABYTES = 400;
  private static final long TABLES_HEAP_MEGABYTES = 700;
  private static final int TABLES_MINUTES = 20;

  /** Returns a job array with a task per instance, or several if one would be too long. */
  public List<String> arrays() {
    List<List<Run>> tasks =
        List.copyOf(
            runs.stream()
                .collect(groupingBy(Run::instanceId, LinkedHashMap::new, toList()))
                .values());
    List<String> scripts = new ArrayList<>();
    for (int from = 0; from < tasks.size(); from += LONGEST_ARRAY) {
      scripts.add(array(tasks.subList(from, Math.min(tasks.size(), from + LONGEST_ARRAY))));
    }
    return scripts;
  }

  /** Returns the job that makes the tables. */
  public String tables() {
    List<String> command = JavaCommand.of(TABLES_HEAP_MEGABYTES, List.of(), "maxccut.cli.Main");
    command.addAll(List.of("tables", root()));
    return header("maxccut-tables", TABLES_MINUTES, TABLES_HEAP_MEGABYTES + 300, "tables-%j")
        + "\n"
        + exec(command)
        + "\n";
  }

  /** Returns the name of the folder's arrays, by which the queue shows whether any is left. */
  String jobName() {
    return "maxccut-" + Sha256.of(root()).substring(0, 8);
  }

  String root() {
    return folder.root().toAbsolutePath().normalize().toString();
  }

  private String array(List<List<Run>> tasks) {
    double seconds =
        tasks.stream()
            .mapToDouble(
                t -> t.stream().mapToDouble(r -> resources.watchdogSeconds(r, settings)).sum())
            .max()
            .orElseThrow();
    long megabytes = DRIVER_MEGABYTES + resources.megabytes(runs);
    StringBuilder script =
        new StringBuilder(
            header(jobName(), 1 + (long) Math.ceil(seconds / 60), megabytes, "%A_%a"));
    script.append("#SBATCH --array=0-").append(tasks.size() - 1);
    script.append(jobs == null ? "" : "%" + jobs).append("\n\ncase $SLURM_ARRAY_TASK_ID in\n");
    for (int task = 0; task < tasks.size(); task++) {
      String ids = tasks.get(task).stream().map(run -> quote(run.id())).collect(joining(" "));
      script.append("  ").append(task).append(") set -- ").append(ids).append(" ;;\n");
    }
    Long heap = resources.heapMegabytes();
    List<String> command =
        JavaCommand.of(DRIVER_HEAP_MEGABYTES, List.of(), SlurmTask.class.getName());
    command.addAll(List.of(root(), heap == null ? SlurmTask.DEFAULT_HEAP : heap.toString()));
    return script.append("esac\n").append(exec(command)).append(" \"$@\"\n").toString();
  }

  /** The log's path is relative to the run folder, from which the script is submitted. */
  private static String header(String name, long minutes, long megabytes, String log) {
    return """
        #!/bin/sh
        #SBATCH --job-name=%s
        #SBATCH --ntasks=1
        #SBATCH --cpus-per-task=1
        #SBATCH --time=%s
        #SBATCH --mem=%sM
        #SBATCH --output=slurm/%s.log
        """
        .formatted(name, minutes, megabytes, log);
  }

  /** Without a UTF-8 locale, Java cannot open a file whose name is not ASCII. */
  private static String exec(List<String> command) {
    return "[ \"$(locale charmap 2>/dev/null)\" = UTF-8 ] || export LC_ALL=C.UTF-8\nexec "
        + command.stream().map(SlurmScripts::quote).collect(joining(" "));
  }

  /** Returns a word as a shell must see it. */
  public static String quote(String word) {
    return word.matches("[\\w./:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
