package maxccut.cli;

import static maxccut.cli.Experiment.PATH;
import static maxccut.cli.Experiment.command;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproduceTest {
  private static final String MOH = "--colors=2 --runs=moh --time=1m";

  private Experiment experiment;

  @BeforeEach
  void prepare(@TempDir Path scratch) {
    experiment = new Experiment(scratch);
  }

  @Test
  void theDefaultsAreThePapersProtocol() {
    Invocation outcome = command("reproduce", "--dry-run", "--out", experiment.root).succeeds();

    assertThat(outcome.err()).contains("Instances: 213. Runs: 852", "426 CPU hours");
    assertThat(experiment.root).doesNotExist();
  }

  @Test
  void runsEveryKindOnAUsersGraphInItsUnitsAndNames() throws IOException {
    // The triangle's best cut leaves out its lightest edge; the negative edge stays uncut.
    Path graph =
        experiment.file(
            "my graph.csv", "source,target,weight\nann,bo,1.5\nbo,cy,2.25\ncy,ann,0.5\ncy,di,-1\n");
    Path start = experiment.file("starts/my graph-c2.txt", "ann 1\nbo 1\ncy 1\ndi 1\n");

    experiment
        .reproduce(
            graph,
            "--colors=2 --runs=ls,ilp,solve,bound --backend=scip --time=1m --bound-time=2m",
            "--starts=" + start.getParent())
        .succeeds();

    CSVRecord row = experiment.results().get(0);
    assertThat(row.toMap())
        .containsAllEntriesOf(
            Map.of(
                "graph", "my graph.csv", "weights", "general", "moh", "0", "moh_status", "given"));
    for (String column :
        List.of("ls", "ilp", "ilp1", "ilp2", "ub", "ub1", "ub2", "solve", "bound")) {
      assertThat(row.get(column)).as(column).isEqualTo("3.75");
    }
    assertThat(experiment.files("colorings", "-ls.txt").get(0)).content().startsWith("ann ");
    assertThat(experiment.root.resolve("tables/tab2.tex"))
        .content()
        .contains("1m per run", "LS engine: fast", "ILP solver: SCIP", "given in starts/")
        .contains("my graph.csv & 4 & 4 & 0 & \\bfseries 3.75 & \\bfseries 3.75");
    assertThat(experiment.root.resolve("tables/comparison.tex"))
        .content()
        .contains("solve & bound");

    Files.writeString(start, "ann 1\nbo 2\ncy 1\ndi 1\n");
    experiment
        .reproduce(graph, "--colors=2 --runs=ls --time=1m", "--starts=" + start.getParent())
        .isRefusedWith("the start for my graph.csv", "has changed");
  }

  @Test
  void aFolderGrowsButKeepsItsSettingsAndItsGraphs() throws IOException {
    Path first = experiment.file("a/G11", PATH);
    Path second = experiment.file("b/G11", "2 1\n1 2 7\n");
    experiment.reproduce(first, MOH).succeeds();
    Map<String, String> before = experiment.records();

    experiment
        .reproduce(first, "--colors=2 --runs=moh --time=2s --seed=5")
        .isRefusedWith("--time 1m there, 2s now", "--seed 1 there, 5 now");
    experiment.reproduce(second + "," + first, MOH).succeeds();
    experiment.reproduce(first, "--colors=3 --runs=bound --time=1m").succeeds();

    assertThat(experiment.records()).hasSize(3).containsAllEntriesOf(before);
    assertThat(experiment.results())
        .map(
            row ->
                String.join("|", row.get("graph"), row.get("c"), row.get("moh"), row.get("bound")))
        .containsExactly("./G11|2|5|", "b/G11|2|7|", "./G11|3||5");

    Files.writeString(first, PATH.replace("1 2 1", "1 2 2"));
    experiment.reproduce(first, MOH).isRefusedWith("G11 has changed");
    experiment.assertWhole(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          G99      | --colors=2               | G99
          G10-G1   | --colors=2               | range
          G1,,G2   | --colors=2               | empty entry
          G11      | --colors=1               | colors
          G11      | --time=-1                | negative
          G11      | --time=0                 | above 0
          G11      | --runs=magic             | magic
          G11      | --runs=ls,ls_paper --engine=paper | beside ours
          G11      | --jobs=0                 | --jobs
          G11      | --starts=no-such-folder  | no such folder
          G11      | --runs=ls --starts=.     | G11-c2.txt
          G11      | --runs=solve --starts=.  | --starts
          G11      | --bound-time=1           | --bound-time
          G11      | --sbatch=--partition=x   | --slurm
          """)
  void badInputIsRefusedBeforeAnythingIsWritten(String graphs, String flags, String cause) {
    experiment.reproduce(graphs, flags).isRefusedWith(cause);
    assertThat(experiment.root).doesNotExist();
  }

  @Test
  void someoneElsesResultsAreNotOverwritten() throws IOException {
    Path results = experiment.file("the run/results.csv", "precious");

    experiment.reproduce("G11", MOH).isRefusedWith("no manifest.json");

    assertThat(results).hasContent("precious");
  }

  @Test
  void theSlurmScriptsShowWithoutSubmitting() {
    String scripts =
        experiment
            .reproduce("G11-G12", "--colors=2,3 --runs=ls --slurm --dry-run --jobs=3")
            .succeeds()
            .out();

    // Two runs of 30 minutes, each with a tenth more and two minutes of grace.
    assertThat(scripts)
        .contains("--array=0-3%3", "--time=72", "3) set -- G12-c3-moh G12-c3-ls ;;")
        .contains(" tables '" + experiment.root + "'");
    assertThat(experiment.root).doesNotExist();
  }
}
