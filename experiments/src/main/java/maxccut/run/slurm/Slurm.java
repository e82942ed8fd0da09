package maxccut.run.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.io.InputException;
import maxccut.run.store.Lock;
import maxccut.run.store.RunFolder;

/** Submits batch scripts with Slurm's own commands. */
public final class Slurm {
  /** With --parsable, sbatch prints the job's id, and on some sites the cluster's name. */
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");

  private static final Pattern QUEUED_JOB = Pattern.compile("\\d+");

  private Slurm() {}

  public static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "sbatch")));
  }

  /**
   * Submits the arrays, and the tables job to follow them however they end.
   *
   * @param options the user's options for sbatch, which override those in the scripts
   * @return the jobs' ids, with that of the tables job last
   */
  public static List<String> submit(SlurmScripts scripts, List<String> options)
      throws IOException, InterruptedException {
    Path root = Path.of(scripts.root());
    try (Lock unused = Lock.acquire(root.resolve("locks").resolve("slurm"))) {
      refuseIfQueued(scripts, root);
      List<String> ids = new ArrayList<>();
      for (String array : scripts.arrays()) {
        ids.add(sbatch(root, "array-" + (ids.size() + 1) + ".sh", array, options));
      }
      List<String> after = new ArrayList<>(options);
      after.add("--dependency=afterany:" + String.join(":", ids));
      try {
        ids.add(sbatch(root, "tables.sh", scripts.tables(), after));
      } catch (InputException e) {
        throw new IOException(
            "submitted job %s, but not the one for the tables: %s"
                .formatted(String.join(", ", ids), e.getMessage()),
            e);
      }
      return ids;
    }
  }

  private static void refuseIfQueued(SlurmScripts scripts, Path root)
      throws IOException, InterruptedException {
    List<String> squeue =
        List.of(
            "squeue",
            "--noheader",
            "--format=%F",
            "--states=PENDING,CONFIGURING,RUNNING,SUSPENDED",
            "--name=" + scripts.jobName());
    String queued =
        call(root, squeue)
            .lines()
            .map(String::strip)
            .filter(QUEUED_JOB.asMatchPredicate())
            .distinct()
            .collect(joining(" "));
    if (!queued.isEmpty()) {
      throw new InputException(
          "%s still has tasks in Slurm's queue; wait for them, or end them with: scancel %s"
              .formatted(scripts.folder().root(), queued));
    }
  }

  private static String sbatch(Path root, String name, String script, List<String> options)
      throws IOException, InterruptedException {
    Path file = root.resolve("slurm").resolve(name);
    RunFolder.write(file, script);
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(options);
    command.add(file.toString());
    String answer = call(root, command);
    Matcher id = JOB_ID.matcher(answer);
    if (!id.find()) {
      throw new InputException("sbatch submitted no job: " + answer);
    }
    return id.group(1);
  }

  private static String call(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new InputException(command.get(0) + " failed: " + answer);
    }
    return answer;
  }
}
