package maxccut.run.slurm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import maxccut.internal.Sha256;
import maxccut.run.pool.JavaCommand;
import maxccut.run.pool.Resources;
import maxccut.run.program.Program;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import org.jspecify.annotations.Nullable;

/**
 * The batch scripts for the missing runs of a folder.
 *
 * @param jobs the most tasks that may run at once; null to leave it to Slurm
 */
public record SlurmScripts(
    RunFolder folder,
    Resources resources,
    List<Program> programs,
    List<Run> runs,
    @Nullable Integer jobs,
    SbatchOptions options) {
  /** Slurm's default MaxArraySize allows the indices 0 to 1000. */
  public static final int USUAL_LONGEST_ARRAY = 1000;

  private static final long DRIVER_HEAP_MEGABYTES = 256;
  private static final long TABLES_HEAP_MEGABYTES = 700;
  private static final long BESIDE_HEAP_MEGABYTES = 200;
  private static final int TABLES_MINUTES = 20;

  /** Stands in a command for the node's temporary folder, which only the script can know. */
  private static final String TEMPORARY = "-Djava.io.tmpdir=\"$TMPDIR\"";

  /** Returns how many instances have missing runs, counting one again for each further seed. */
  public int instanceCount() {
    return instances().size();
  }

  /** Returns job arrays of up to {@code longest} tasks, which share the instances. */
  public List<String> arrays(int taskCount, int longest) {
    List<List<Run>> tasks = tasks(taskCount);
    int count = (tasks.size() + longest - 1) / longest;
    List<String> scripts = new ArrayList<>();
    for (int from = 0; from < tasks.size(); from += longest) {
      scripts.add(array(tasks.subList(from, Math.min(tasks.size(), from + longest)), count));
    }
    return scripts;
  }

  /** Returns the time that the longest of so many tasks asks for. */
  long minutes(int taskCount) {
    return minutes(tasks(taskCount));
  }

  /** Returns the memory that each task asks for. */
  long taskMegabytes() {
    return DRIVER_HEAP_MEGABYTES + BESIDE_HEAP_MEGABYTES + resources.megabytes(runs);
  }

  /** Returns the job that makes the tables. */
  public String tables() {
    return header(
            "maxccut-tables",
            TABLES_MINUTES,
            heap(TABLES_HEAP_MEGABYTES) + BESIDE_HEAP_MEGABYTES,
            "tables-%j")
        + "\n"
        + exec(TABLES_HEAP_MEGABYTES, "maxccut.cli.Main", List.of("tables", root()))
        + "\n";
  }

  String root() {
    return folder.root().toAbsolutePath().normalize().toString();
  }

  private Collection<List<Run>> instances() {
    return runs.stream()
        .collect(
            Collectors.groupingBy(
                run -> run.instanceId() + " " + run.seed(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  private List<List<Run>> tasks(int count) {
    List<List<Run>> tasks = Stream.<List<Run>>generate(ArrayList::new).limit(count).toList();
    int next = 0;
    for (List<Run> instance : instances()) {
      tasks.get(next++ % count).addAll(instance);
    }
    return tasks;
  }

  private long minutes(List<List<Run>> tasks) {
    double seconds =
        tasks.stream()
            .mapToDouble(t -> t.stream().mapToDouble(r -> resources.watchdogSeconds(r)).sum())
            .max()
            .orElseThrow();
    return 1 + (long) Math.ceil(seconds / 60);
  }

  private String array(List<List<Run>> tasks, int arrayCount) {
    String name = "maxccut-" + Sha256.of(root()).substring(0, 8);
    StringBuilder script =
        new StringBuilder(header(name, minutes(tasks), taskMegabytes(), "%A_%a"));
    script.append("#SBATCH --array=0-").append(tasks.size() - 1);
    script.append(jobs == null ? "" : "%" + Math.max(1, jobs / arrayCount));
    script.append("\n\ncase $SLURM_ARRAY_TASK_ID in\n");
    for (int task = 0; task < tasks.size(); task++) {
      String ids =
          tasks.get(task).stream().map(run -> quote(run.id())).collect(Collectors.joining(" "));
      script.append("  ").append(task).append(") set -- ").append(ids).append(" ;;\n");
    }
    String command =
        exec(
            DRIVER_HEAP_MEGABYTES,
            SlurmTask.class.getName(),
            SlurmTask.arguments(root(), resources, programs));
    return script.append("esac\n").append(command).append(" \"$@\"\n").toString();
  }

  /** The log's path is relative to the run folder, from which the script is submitted. */
  private String header(String name, long minutes, long megabytes, String log) {
    return Stream.of(
            "--job-name=" + name,
            options.setsTasksOtherwise() ? "" : "--ntasks=1",
            options.setsProcessorsOtherwise() ? "" : "--cpus-per-task=1",
            "--time=" + minutes,
            options.setsMemoryOtherwise() ? "" : "--mem=" + megabytes + "M",
            "--output=slurm/" + log + ".log",
            // A task that is requeued after preemption keeps its log.
            "--open-mode=append")
        .filter(request -> !request.isEmpty())
        .collect(Collectors.joining("\n#SBATCH ", "#!/bin/sh\n#SBATCH ", "\n"));
  }

  private static long heap(long usual) {
    return Objects.requireNonNullElse(JavaCommand.heapOf(JavaCommand.userOptions()), usual);
  }

  /**
   * The user's options are written out, since a site may not export the environment to jobs.
   * Without a UTF-8 locale, Java cannot open a file whose name is not ASCII.
   */
  private static String exec(long heapMegabytes, String mainClass, List<String> arguments) {
    List<String> options = new ArrayList<>(List.of("-Xmx" + heapMegabytes + "m", TEMPORARY));
    options.addAll(JavaCommand.userOptions());
    List<String> command =
        JavaCommand.of(List.of("-XX:+UseSerialGC"), options, List.of(), mainClass);
    command.addAll(arguments);
    return """
        [ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8
        for folder in "${SLURM_TMPDIR:-}" "${TMPDIR:-}" /tmp; do
          [ -d "$folder" ] && [ -w "$folder" ] && break
        done
        export TMPDIR="$folder" MAXCCUT_OPTS=%s
        exec %s\
        """
        .formatted(
            quote(String.join(" ", JavaCommand.userOptions())),
            command.stream()
                .map(word -> word.equals(TEMPORARY) ? word : quote(word))
                .collect(Collectors.joining(" ")));
  }

  /** Returns a word as a shell must see it. */
  public static String quote(String word) {
    return word.matches("[\\w./:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
