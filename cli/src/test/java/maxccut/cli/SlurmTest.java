package maxccut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static maxccut.cli.Experiment.PATH;
import static maxccut.cli.Experiment.await;
import static maxccut.cli.Experiment.command;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs against the real daemons, but only those of .ci/slurm: never on someone's cluster. */
class SlurmTest {
  private static final String FLAGS =
      "--colors=2 --runs=moh --time=5s --jobs=1 --slurm --sbatch=--partition=test";

  @BeforeEach
  void needsTheTestCluster() {
    if (System.getenv("MAXCCUT_TEST_SLURM") == null) {
      String reason = "Skipping a Slurm test: there is no test cluster (.ci/slurm starts one)";
      System.out.println(reason);
      abort(reason);
    }
  }

  /** The test cluster allows arrays of three tasks. */
  @Test
  void tasksObeyTheSiteAndTheUserAndWriteOnlyTheirOwnFiles(@TempDir Path scratch) throws Exception {
    Experiment experiment = new Experiment(scratch);
    Path graph = experiment.file("path.txt", PATH);
    String flags = "--colors=2,3,4,5 --runs=moh --time=5s --slurm";
    Path temporary = Files.createDirectory(scratch.resolve("site"));
    experiment
        .reproduce(graph, flags, "--sbatch=--partition=brief")
        .isRefusedWith("minutes", "another partition");
    assertThat(slurm("squeue", "--noheader")).isEmpty();

    Process submitter =
        experiment.spawn(
            graph,
            flags + " --sbatch=--hold --sbatch=--mem-per-cpu=1G --sbatch=--job-name=mine",
            Map.of(
                "MAXCCUT_OPTS",
                "-XX:+UseParallelGC -Xlog:disable -Xlog:gc:"
                    + scratch
                    + "/jvm-%p.log -XshowSettings:properties",
                "TMPDIR",
                temporary.toString()));
    assertThat(submitter.waitFor()).isZero();
    experiment.reproduce(graph, flags).isRefusedWith("scancel");
    List<String> jobs = slurm("squeue", "--noheader", "--sort=i", "--format=%F").lines().toList();
    FileTime planned = Files.getLastModifiedTime(experiment.root.resolve("manifest.json"));
    slurm("scontrol", "release", jobs.get(0) + "," + jobs.get(1));
    await("the arrays' end", () -> slurm("squeue", "--noheader").lines().count() == 1);

    experiment.assertWhole(4);
    assertThat(Files.getLastModifiedTime(experiment.root.resolve("manifest.json")))
        .isEqualTo(planned);
    assertThat(scratch.toFile().list((folder, name) -> name.startsWith("jvm-")))
        .as("a log of each task and worker")
        .hasSize(8);
    assertThat(experiment.files("slurm", "_0.log").get(0))
        .content()
        .contains("java.io.tmpdir = " + temporary);
    slurm("scancel", jobs.get(2));
    await("an empty queue", () -> slurm("squeue", "--noheader").isEmpty());
  }

  @Test
  void anExperimentIsCanceledAndSubmittedAgain(@TempDir Path scratch) throws Exception {
    Experiment experiment = new Experiment(scratch);
    String graphs = experiment.file("it's a path.txt", PATH) + ",G11";
    experiment.reproduce(graphs, FLAGS, "--sbatch=--partition=none").isRefusedWith("partition");

    String submitted = experiment.reproduce(graphs, FLAGS).succeeds().out();
    String array = submitted.replaceFirst("(?s)Submitted job array (\\d+).*", "$1");
    experiment.reproduce(graphs, FLAGS).isRefusedWith("scancel " + array);
    await(
        "the second task", () -> command("status", experiment.root).out().contains("running: G11"));
    slurm("scancel", array);
    await("an empty queue", () -> slurm("squeue", "--noheader").isEmpty());

    assertThat(experiment.results()).map(row -> row.get("moh_status")).startsWith("pending");
    Map<String, String> before = experiment.records();
    assertThat(before).hasSize(1);

    experiment.reproduce(graphs, FLAGS).succeeds();
    await("an empty queue", () -> slurm("squeue", "--noheader").isEmpty());

    assertThat(experiment.root.resolve("slurm/array-1.sh")).content().contains("--array=0-0");
    assertThat(experiment.records()).containsAllEntriesOf(before);
    experiment.assertWhole(2);
    assertThat(experiment.results()).map(row -> row.get("moh")).hasSize(2).doesNotContain("");
    assertThat(experiment.root.resolve("tables/tab2.tex")).content().contains("\\bfseries 5 ");
  }

  @Test
  void aProgramRunsWithEachSeedInATaskOfItsOwn(@TempDir Path scratch) throws Exception {
    Experiment experiment = new Experiment(scratch);
    // The program needs its quotes, and the folder from which it was submitted.
    String mine = "--method=mine=sh -c 'test -f pom.xml && echo 1 1 2 1 2 1 > \"$0\"' {out}";

    experiment
        .reproduce(
            experiment.file("path.txt", PATH),
            "--colors=2 --runs=mine --time=5s --seeds=2 --slurm",
            mine)
        .succeeds();
    await("an empty queue", () -> slurm("squeue", "--noheader").isEmpty());

    assertThat(experiment.root.resolve("slurm/array-1.sh")).content().contains("--array=0-1");
    assertThat(experiment.runs("method", "seed", "value")).containsExactly("mine 1 4", "mine 2 4");
  }

  private static String slurm(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
