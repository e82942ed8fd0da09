package maxccut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static maxccut.cli.Experiment.PATH;
import static maxccut.cli.Experiment.await;
import static maxccut.cli.Experiment.command;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs against the real daemons, but only those of .ci/slurm: never on someone's cluster. */
class SlurmTest {
  private static final String FLAGS =
      "--colors=2 --runs=moh --time=5s --jobs=1 --slurm --sbatch=--partition=test";

  @Test
  void anExperimentIsCanceledAndSubmittedAgain(@TempDir Path scratch) throws Exception {
    if (System.getenv("MAXCCUT_TEST_SLURM") == null) {
      String reason = "Skipping the Slurm test: there is no test cluster (.ci/slurm starts one)";
      System.out.println(reason);
      abort(reason);
    }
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

  private static String slurm(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
