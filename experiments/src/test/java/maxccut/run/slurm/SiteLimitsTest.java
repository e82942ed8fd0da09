package maxccut.run.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import maxccut.run.pool.Resources;
import maxccut.run.slurm.SlurmCommands.Reply;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a one-node cluster without accounting cannot show, on a stand-in for Slurm's commands. */
class SiteLimitsTest {
  private static final GraphEntry GRAPH =
      new GraphEntry("G1", "G1", 800, 19176, Weights.UNIT, 0, "", null);
  private static final MethodSpec MOH = new MethodSpec("moh", "moh", 1, null);
  private static final String POLICY =
      "sbatch: error: Batch job submission failed: Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)";

  @TempDir Path root;

  private record Queued(int id, String cluster, Path script, String text, int tasks) {}

  private final List<Queued> queue = new ArrayList<>();
  private int arraySize = 1001;
  private int mostJobs = 10_000;
  private int mostMinutes = 10_000;
  private int nextId = 100;
  private String tooManyJobs = "AssocMaxSubmitJobLimit";
  private String waitsFor = "Priority";

  @Test
  void arraysStayBelowTheSitesSize() throws Exception {
    arraySize = 4;

    submit(10);

    assertThat(queue).map(Queued::tasks).containsExactly(4, 4, 2, 1);
    assertEveryRunIsQueuedOnce(10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AssocMaxSubmitJobLimit",
        "QOSGrpSubmitJobsLimit",
        "MaxSubmitJobsPerAccount",
        "Batch job submission failed: MaxJobCount limit reached"
      })
  void tasksShareInstancesWhereJobsAreLimited(String message) throws Exception {
    tooManyJobs = message;
    arraySize = 8;
    mostJobs = 10;

    submit(20);

    assertThat(queue).map(Queued::tasks).containsExactly(5, 1);
    assertEveryRunIsQueuedOnce(20);
  }

  @Test
  void whatCannotFitIsNotHalfSubmitted() {
    mostJobs = 1;
    assertThatThrownBy(() -> submit(3))
        .hasMessageContainingAll("nothing is submitted", "wait for your others");
    assertThat(queue).isEmpty();

    mostJobs = 3;
    mostMinutes = 30;
    assertThatThrownBy(() -> submit(40)).hasMessageContainingAll("minutes", "fewer --graphs");
    assertThat(queue).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AssocGrpWallLimit",
        "QOSGrpWallLimit",
        "QOSMaxJobsPerUserLimit",
        "AssocGrpMemLimit"
      })
  void aJobThatOnlyWaitsForOthersStays(String reason) throws Exception {
    waitsFor = reason;

    submit(2);

    assertEveryRunIsQueuedOnce(2);
  }

  @ParameterizedTest
  @CsvSource({
    "QOSMaxMemoryPerJob, --solver-memory",
    "AssocMaxMemPerNode, --solver-memory",
    "QOSMaxCpuMinutesPerJobLimit, --sbatch",
    "QOSMinGRES, --sbatch",
    "AssocMaxWallDurationPerJobLimit, minutes"
  })
  void aJobThatWouldWaitForeverIsWithdrawn(String reason, String advice) {
    waitsFor = reason;

    assertThatThrownBy(() -> submit(2)).hasMessageContainingAll("wait forever", reason, advice);
    assertThat(queue).isEmpty();
  }

  @Test
  void aJobOnAnotherClusterIsNotSubmittedTwice() throws Exception {
    submit(2, "--clusters=east,west");

    assertThat(queue).map(Queued::cluster).containsOnly("east");
    assertThatThrownBy(() -> submit(2)).hasMessageContaining("scancel --clusters=east 100");
  }

  @Test
  void aRivalRequestOfTheUserReplacesOurs() {
    assertThat(scripts(1, Map.of()).tables()).contains("--mem=", "--cpus-per-task");
    assertThat(scripts(1, Map.of("SBATCH_MEM_PER_CPU", "1G")).tables()).doesNotContain("--mem=");
    assertThat(scripts(1, Map.of(), "--cpus-per-gpu=2", "--mem-per-gpu=1G").arrays(1, 1).get(0))
        .doesNotContain("--mem=", "--cpus-per-task");
    assertThatThrownBy(() -> scripts(1, Map.of(), "--array=1-3")).hasMessageContaining("--jobs");
  }

  private void assertEveryRunIsQueuedOnce(int instances) {
    String all = queue.stream().map(Queued::text).collect(Collectors.joining());
    IntStream.range(2, 2 + instances)
        .forEach(c -> assertThat(all).containsOnlyOnce("G1-c" + c + "-moh"));
  }

  private void submit(int instances, String... options) throws Exception {
    new Slurm(scripts(instances, Map.of(), options), this::answer).submit(note -> {});
  }

  private SlurmScripts scripts(int instances, Map<String, String> environment, String... options) {
    return new SlurmScripts(
        new RunFolder(root),
        new Resources(null, null, Resources.DEFAULT_GRACE_SECONDS),
        List.of(),
        IntStream.range(2, 2 + instances)
            .mapToObj(c -> new Run(GRAPH, c, MOH, 1, true, null, null))
            .toList(),
        null,
        new SbatchOptions(List.of(options), environment));
  }

  private Reply answer(List<String> command) throws IOException {
    String cluster = find("--clusters=(\\w+)", String.join(" ", command), "");
    return switch (command.get(0)) {
      case "scontrol" -> new Reply(true, "MaxArraySize            = " + arraySize);
      case "scancel" -> new Reply(queue.removeIf(job -> command.contains("" + job.id)), "");
      case "squeue" ->
          new Reply(
              true,
              command.contains("--format=%r")
                  ? waitsFor
                  : queue.stream()
                      .filter(job -> job.cluster.equals(cluster))
                      .map(job -> job.id + " PENDING " + job.script)
                      .collect(Collectors.joining("\n")));
      default -> sbatch(Path.of(command.get(command.size() - 1)), cluster);
    };
  }

  private Reply sbatch(Path script, String cluster) throws IOException {
    String text = Files.readString(script);
    int tasks = 1 + Integer.parseInt(find("--array=0-(\\d+)", text, "0"));
    if (tasks + queue.stream().mapToInt(Queued::tasks).sum() > mostJobs) {
      return new Reply(
          false,
          "sbatch: error: " + tooManyJobs + (tooManyJobs.contains(" ") ? "" : "\n" + POLICY));
    }
    if (Integer.parseInt(find("--time=(\\d+)", text, "")) > mostMinutes) {
      return new Reply(false, "sbatch: error: QOSMaxWallDurationPerJobLimit\n" + POLICY);
    }

    queue.add(new Queued(nextId, cluster, script, text, tasks));
    return new Reply(true, nextId++ + (cluster.isEmpty() ? "" : ";" + cluster));
  }

  private static String find(String regex, String text, String otherwise) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .findFirst()
        .orElse(otherwise);
  }
}
