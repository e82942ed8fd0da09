package maxccut.run.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import maxccut.io.InputException;
import maxccut.run.slurm.SlurmCommands.Reply;
import maxccut.run.store.Lock;
import maxccut.run.store.RunFolder;

/** Submits a folder's scripts within a site's limits: all of them, or none. */
public final class Slurm {
  /** With --parsable, sbatch prints the job's id, and on some sites the cluster's name. */
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

  /** A refusal by sbatch, after which nothing is left in the queue. */
  private static final class RejectedException extends Exception {
    private static final long serialVersionUID = 1;

    RejectedException(String message) {
      super(message);
    }
  }

  private final SlurmScripts scripts;
  private final SlurmCommands slurm;
  private final Path folder;
  private final QueueGuard guard;
  private final List<String> ids = new ArrayList<>();

  /** Sends later commands to the cluster that took the first job. */
  private List<String> where = List.of();

  Slurm(SlurmScripts scripts, SlurmCommands slurm) {
    this.scripts = scripts;
    this.slurm = slurm;
    this.folder = Path.of(scripts.root(), "slurm");
    this.guard = new QueueGuard(folder, slurm);
  }

  public static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "sbatch")));
  }

  /**
   * Submits the arrays, and the tables job to follow them however they end.
   *
   * @return the jobs' ids, with that of the tables job last
   */
  public static List<String> submit(SlurmScripts scripts, Consumer<String> notes)
      throws IOException, InterruptedException {
    Path root = Path.of(scripts.root());
    try (Lock unused = Lock.acquire(root.resolve("locks").resolve("slurm"))) {
      return new Slurm(scripts, SlurmCommands.in(root)).submit(notes);
    }
  }

  /** Where the site allows too few jobs, each task takes more instances. */
  List<String> submit(Consumer<String> notes) throws IOException, InterruptedException {
    guard.refuseIfQueued(scripts.folder().root());
    int longest = longestArray();
    int instances = scripts.instanceCount();
    for (int tasks = instances; ; tasks = (tasks + 1) / 2) {
      try {
        submitAll(tasks, longest);
        if (tasks < instances) {
          notes.accept(
              "The site limits the number of jobs, so %s tasks share the %s instances."
                  .formatted(tasks, instances));
        }
        return List.copyOf(ids);
      } catch (RejectedException e) {
        String reason = String.valueOf(e.getMessage());
        SiteLimit limit = SiteLimit.in(reason).orElse(null);
        if (tasks == 1 || limit != SiteLimit.JOB_COUNT) {
          throw new InputException(
              "nothing is submitted: "
                  + (limit == null ? "" : advice(limit, tasks) + "; ")
                  + "Slurm: "
                  + reason);
        }
      }
    }
  }

  private String advice(SiteLimit limit, int tasks) {
    return switch (limit) {
      case TIME, GROUP_TIME ->
          "a task asks for %s minutes, and the site's limits do not allow that job; choose another partition, %s, or --sbatch=--time=MINUTES and submit again until all is done"
              .formatted(
                  scripts.minutes(tasks),
                  tasks < scripts.instanceCount()
                      ? "fewer --graphs at a time"
                      : "fewer --runs at a time");
      case MEMORY ->
          "the site allows no job so much memory; a task needs up to %s MB, so choose another partition or QOS, or lower --heap or --solver-memory"
              .formatted(scripts.taskMegabytes());
      case REQUEST ->
          "the site allows no job what this one asks for; choose another partition or QOS, or change the request with --sbatch";
      case JOB_COUNT -> "the site allows you no two further jobs; wait for your others to end";
    };
  }

  private int longestArray() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("scontrol"));
    scripts
        .options()
        .clusters()
        .ifPresent(list -> command.add("--clusters=" + list.split(",", -1)[0]));
    command.addAll(List.of("show", "config"));
    int longest =
        ARRAY_LIMIT
            .matcher(slurm.call(command).text())
            .results()
            .mapToInt(limit -> Integer.parseInt(limit.group(1)))
            .reduce(SlurmScripts.USUAL_LONGEST_ARRAY, Math::min);
    if (longest == 0) {
      throw new InputException(
          "this site allows no job arrays (MaxArraySize is 0); run without --slurm inside one job");
    }
    return longest;
  }

  private void submitAll(int tasks, int longest)
      throws RejectedException, IOException, InterruptedException {
    boolean whole = false;
    try {
      for (String array : scripts.arrays(tasks, longest)) {
        sbatch("array-" + (ids.size() + 1) + ".sh", array, List.of());
      }
      sbatch(
          "tables.sh", scripts.tables(), List.of("--dependency=afterany:" + String.join(":", ids)));
      whole = true;
    } finally {
      if (!whole) {
        withdraw();
      }
    }
  }

  private void sbatch(String name, String script, List<String> further)
      throws RejectedException, IOException, InterruptedException {
    Path file = folder.resolve(name);
    RunFolder.write(file, script);
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(scripts.options().words());
    command.addAll(where);
    command.addAll(further);
    command.add(file.toString());
    Reply reply = slurm.call(command);
    Matcher id = JOB_ID.matcher(reply.text());
    if (!id.find()) {
      throw new RejectedException(reply.text());
    }
    ids.add(id.group(1));
    if (id.group(2) != null && scripts.options().clusters().isPresent()) {
      where = List.of("--clusters=" + id.group(2));
      guard.remember(id.group(2));
    }
    // By default Slurm accepts a job that is too long or too large for the site, and never starts
    // it.
    List<String> squeue =
        new ArrayList<>(List.of("squeue", "--noheader", "--format=%r", "--jobs=" + id.group(1)));
    squeue.addAll(where);
    Optional<String> stuck = SiteLimit.lastingReason(slurm.call(squeue).text());
    if (stuck.isPresent()) {
      throw new RejectedException("the job would wait forever, for the reason " + stuck.get());
    }
  }

  private void withdraw() throws IOException, InterruptedException {
    List<String> scancel = Stream.of(List.of("scancel"), where, ids).flatMap(List::stream).toList();
    if (!ids.isEmpty() && !slurm.call(scancel).succeeded()) {
      throw new IOException(
          "only a part could be submitted, and it could not be withdrawn; run: "
              + String.join(" ", scancel));
    }
    ids.clear();
  }
}
