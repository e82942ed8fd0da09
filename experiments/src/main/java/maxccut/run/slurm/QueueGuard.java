package maxccut.run.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import maxccut.io.InputException;
import maxccut.run.slurm.SlurmCommands.Reply;
import maxccut.run.store.RunFolder;

/**
 * Keeps a folder from being submitted twice. It knows the folder's jobs by their scripts, whatever
 * they are called, and looks on every cluster that the folder has been sent to.
 */
final class QueueGuard {
  private static final String LOCAL = "";

  private static final Pattern ENDED =
      Pattern.compile(
          "BOOT_FAIL|CANCELLED|COMPLETED|COMPLETING|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|REVOKED|TIMEOUT");

  private static final Pattern ARRAY_JOB =
      Pattern.compile("(?m)^(\\d+) (\\w+) (.*)/array-\\d+\\.sh\\s*$");

  private final Path scripts;
  private final SlurmCommands slurm;

  QueueGuard(Path scripts, SlurmCommands slurm) {
    this.scripts = scripts;
    this.slurm = slurm;
  }

  /** Notes a cluster that has got a job of this folder. */
  void remember(String cluster) throws IOException {
    Set<String> all = clusters();
    all.add(cluster);
    all.remove(LOCAL);
    RunFolder.write(clustersFile(), String.join("\n", all) + "\n");
  }

  void refuseIfQueued(Object folder) throws IOException, InterruptedException {
    for (String cluster : clusters()) {
      List<String> where = cluster.equals(LOCAL) ? List.of() : List.of("--clusters=" + cluster);
      List<String> squeue =
          new ArrayList<>(
              List.of("squeue", "--all", "--noheader", "--states=all", "--format=%F %T %o"));
      squeue.addAll(where);
      Reply reply = slurm.call(squeue);
      if (!reply.succeeded()) {
        throw new InputException("squeue failed: " + reply.text());
      }
      List<String> ids =
          ARRAY_JOB
              .matcher(reply.text())
              .results()
              .filter(job -> !ENDED.matcher(job.group(2)).matches() && isOurs(job.group(3)))
              .map(job -> job.group(1))
              .distinct()
              .toList();
      if (!ids.isEmpty()) {
        throw new InputException(
            "%s still has tasks in Slurm's queue; wait for them, or end them with: scancel %s"
                .formatted(
                    folder,
                    Stream.concat(where.stream(), ids.stream()).collect(Collectors.joining(" "))));
      }
    }
  }

  private boolean isOurs(String folder) {
    try {
      return Files.isSameFile(Path.of(folder), scripts);
    } catch (IOException | InvalidPathException someoneElses) {
      return false;
    }
  }

  private Set<String> clusters() throws IOException {
    Set<String> all = new TreeSet<>(Set.of(LOCAL));
    if (Files.exists(clustersFile())) {
      all.addAll(Files.readAllLines(clustersFile()));
    }
    return all;
  }

  private Path clustersFile() {
    return scripts.resolve("clusters");
  }
}
