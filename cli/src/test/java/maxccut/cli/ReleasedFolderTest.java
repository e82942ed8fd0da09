package maxccut.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import maxccut.run.store.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run folders that releases made, with their back end left to {@code auto}. */
class ReleasedFolderTest {
  private static final Path FIXTURE = Path.of("src/test/resources/run-folder-52b29f2");

  @Test
  void opensResumesAndGrowsWithItsFinishedRunsUntouched(@TempDir Path scratch) throws IOException {
    Experiment experiment = new Experiment(scratch);
    experiment.copy(FIXTURE);
    experiment.assertWhole(6);
    assertThat(Experiment.command("status", experiment.root).out()).doesNotContain("mix", "tarved");
    Path graph =
        Files.copy(
            experiment.files("graphs", "").get(0).resolve("masts.csv"),
            scratch.resolve("masts.csv"));
    Files.delete(experiment.files("records", "-ilp2.json").get(0));
    Map<String, String> before = experiment.records();

    experiment.reproduce(graph, "--colors=2 --runs=ls,ilp --time=1s --redo-starved").succeeds();
    experiment.reproduce(graph, "--colors=3 --runs=moh --time=1s").succeeds();

    experiment.assertWhole(7);
    assertThat(experiment.records()).containsAllEntriesOf(before);
    assertThat(experiment.results()).map(row -> row.get("moh")).containsExactly("3.75", "4.25");
    assertThat(experiment.root.resolve("tables/tab2.tex"))
        .content()
        .contains("ILP solver: SCIP")
        .doesNotContain("tarved");
    assertThat(experiment.root.resolve("manifest.json"))
        .content()
        .doesNotContain("/tmp/graphs", scratch.toString());
  }

  @Test
  void oneOfVersionTwoKeepsItsResultsAndGainsThePapersEngine(@TempDir Path scratch)
      throws IOException {
    Path fixture = Path.of("src/test/resources/run-folder-v2");
    Experiment experiment = new Experiment(scratch);
    experiment.copy(fixture);
    experiment.assertWhole(6);
    Experiment.command("tables", experiment.root).succeeds();
    assertThat(experiment.root.resolve("results.csv"))
        .hasSameBinaryContentAs(fixture.resolve("results.csv"));
    Map<String, String> before = experiment.records();
    Path graph = experiment.files("graphs", "").get(0).resolve("masts.csv");

    experiment.reproduce(graph, "--colors=2 --runs=ls_paper --time=1s").succeeds();

    experiment.assertWhole(7);
    assertThat(experiment.records()).containsAllEntriesOf(before);
    assertThat(experiment.results().get(0).toMap())
        .containsEntry("ls_paper", "4")
        .containsEntry("ls_paper_certified_radius", "4");
    assertThat(experiment.root.resolve("tables/engines.tex"))
        .content()
        .contains("other, c = 2 & 1");
  }

  @Test
  void oneOfVersionThreeKeepsItsResultsAndGainsASeed(@TempDir Path scratch) throws IOException {
    Path fixture = Path.of("src/test/resources/run-folder-v3");
    Experiment experiment = new Experiment(scratch);
    experiment.copy(fixture);
    experiment.assertWhole(7);
    Files.delete(experiment.files("records", "-ls.json").get(0));
    Experiment.command("status", experiment.root).succeeds();
    Map<String, String> before = experiment.records();
    Path graph = experiment.files("graphs", "").get(0).resolve("masts.csv");
    experiment.reproduce(graph, "--runs=ls --time=1s --settle").isRefusedWith("--settle off there");

    experiment.reproduce(graph, "--colors=2 --runs=ls --time=1s --seeds=2").succeeds();

    experiment.assertWhole(9);
    assertThat(experiment.records()).containsAllEntriesOf(before);
    assertThat(experiment.runs("method", "seed", "value", "bound"))
        .containsSubsequence(
            "ls 1 3.75", "ilp2 1 3.75 3.75", "bound 1 3.75", "moh 2 3.75", "ls 2 3.75");
    Map<String, String> released = Experiment.csv(fixture.resolve("results.csv")).get(0).toMap();
    Map<String, String> now = experiment.results().get(0).toMap();
    assertThat(now.keySet()).containsExactlyElementsOf(released.keySet());
    released.keySet().removeIf(column -> column.matches("ls_(seconds|cpu_seconds|commit)"));
    assertThat(now).containsAllEntriesOf(released);
  }

  /** Each of its files is now refused, or read otherwise. */
  @Test
  void oneOfVersionFourKeepsTheGraphsThatItsReleaseRead(@TempDir Path scratch) throws IOException {
    Path fixture = Path.of("src/test/resources/run-folder-v4");
    Experiment experiment = new Experiment(scratch);
    experiment.copy(fixture);
    experiment.assertWhole(8);
    Experiment.command("tables", experiment.root).succeeds();
    assertThat(experiment.root.resolve("runs.csv"))
        .hasSameBinaryContentAs(fixture.resolve("runs.csv"));
    Map<String, String> before = experiment.records();
    Map<String, Path> files = new TreeMap<>();
    for (Path folder : experiment.files("graphs", "")) {
      String name = folder.toFile().list()[0];
      files.put(name, Files.copy(folder.resolve(name), scratch.resolve(name)));
    }

    experiment
        .reproduce(files.remove("counted.sparse"), "--colors=2 --runs=ls --time=1s --problem=qubo")
        .succeeds();
    experiment
        .reproduce(
            files.remove("western.csv"), "--colors=2 --runs=ls --time=1s --encoding=windows-1252")
        .succeeds();
    experiment
        .reproduce(
            files.values().stream().map(Path::toString).collect(joining(",")),
            "--colors=2 --runs=ls --time=1s")
        .succeeds();

    experiment.assertWhole(16);
    assertThat(experiment.records()).containsAllEntriesOf(before);
    assertThat(experiment.runs("graph", "method", "value"))
        .contains(
            "western.csv ls 7",
            "mixed.csv ls 5",
            "layer.csv ls 7",
            "spaces.csv ls 9",
            "konect.txt ls 4",
            "multi.json ls 3",
            "near-mirror.csv ls 3.25",
            "counted.sparse ls -6");
    assertThat(experiment.files("snapshots", ".txt")).hasSize(8);
  }

  @Test
  void aRecordNamesItsCommitAndTablesTellOfAMix(@TempDir Path scratch) throws IOException {
    Build build = Build.current();
    assumeTrue(build != null, "this is no git checkout");
    Experiment experiment = new Experiment(scratch);
    experiment.copy(FIXTURE);

    experiment
        .reproduce(experiment.file("path.txt", Experiment.PATH), "--colors=2 --runs=moh --time=1s")
        .succeeds();

    assertThat(experiment.files("records", ".json").get(6))
        .content()
        .contains("\"commit\":\"" + build.commit(), "\"clean\":" + build.clean());
    for (String file : List.of("tables/tab2.tex", "report.html")) {
      assertThat(experiment.root.resolve(file))
          .content()
          .contains("mix commits: " + build.label() + ", unknown");
    }
  }
}
