package maxccut.cli;

import static maxccut.cli.Experiment.command;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that read a run folder, on one that was made in format version 1. */
class StoredResultsTest {
  private static final Path FIXTURE = Path.of("src/test/resources/run-folder-v1");

  private Experiment experiment;
  private Path root;

  @BeforeEach
  void copyFixture(@TempDir Path scratch) throws IOException {
    experiment = new Experiment(scratch);
    root = experiment.root;
    experiment.copy(FIXTURE);
  }

  @Test
  void itsRecordsStillGiveItsResults() throws IOException {
    Files.delete(root.resolve("results.csv"));

    experiment.assertWhole(12);
    command("tables", root).succeeds();

    assertThat(root.resolve("results.csv")).hasSameBinaryContentAs(FIXTURE.resolve("results.csv"));
  }

  @Test
  void manifestAndResultsAloneGiveTheSameBytes() throws IOException {
    Path bare = Files.createDirectory(experiment.scratch.resolve("bare"));
    for (String name : List.of("manifest.json", "results.csv")) {
      Files.copy(root.resolve(name), bare.resolve(name));
    }

    command("tables", root).succeeds();
    command("tables", bare).succeeds();

    assertThat(experiment.files("tables", ".tex")).hasSize(7);
    for (Path table : experiment.files("tables", ".tex")) {
      assertThat(bare.resolve(root.relativize(table))).hasSameBinaryContentAs(table);
    }
    assertThat(bare.resolve("report.html")).hasSameBinaryContentAs(root.resolve("report.html"));
    assertThat(command("status", bare).succeeds().out()).contains("12 done");
    command("reproduce", "--graphs=G11", "--runs=moh", "--out", bare)
        .isRefusedWith("without their records");

    Path results = bare.resolve("results.csv");
    Files.writeString(results, Files.readString(results).replace("G11,3", "G11,three"));
    command("tables", bare).isRefusedWith("results.csv:2");
  }

  @Test
  void standsBesideAnotherFolderOnlyIfANameMeansOneGraph() throws IOException {
    command("tables", root, "--beside", FIXTURE).succeeds();
    assertThat(root.resolve("tables/beside.tex"))
        .content()
        .contains("g11 & 3 & paper & 669", "g11 & 3 & first & ", "g11 & 3 & second & ");

    Path manifest = root.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("\"fingerprint\" : \"", "\"fingerprint\" : \"0"));
    command("tables", root, "--beside", FIXTURE).isRefusedWith("G11 is not the same graph");
    command("tables", "--published", "--beside", root).isRefusedWith("--beside");
  }

  @Test
  void aRunWhoseStartIsGoneIsNotFinished() throws IOException {
    Files.delete(root.resolve("records/G11-c3-moh.json"));

    command("tables", root).succeeds();

    assertThat(command("status", root).out()).contains("9 done", "3 waiting");
    assertThat(root.resolve("tables/tab3.tex"))
        .content()
        .contains("g11 & 800 & 1600 & ? & ? & ? & ?");
  }

  @Test
  void aManifestFromTheFutureOrInPiecesIsRefused() throws IOException {
    Path manifest = root.resolve("manifest.json");
    String whole = Files.readString(manifest);

    Files.writeString(manifest, whole.replace("\"formatVersion\" : 1", "\"formatVersion\" : 6"));
    command("tables", root).isRefusedWith("format version 6");
    for (String damaged : List.of("", whole.substring(0, 200), "{\"formatVersion\": 1}")) {
      Files.writeString(manifest, damaged);
      command("status", root).isRefusedWith("manifest.json: damaged");
    }
  }

  @Test
  void bestTakesOnlyBetterGsetColorings() throws IOException {
    Path best = experiment.scratch.resolve("best");
    experiment.file("best/G11-c3.txt", "1\n".repeat(800));
    experiment.file("best/index.csv", "graph,c,value\nG11,3,0\n");
    CSVRecord found = experiment.results().get(0);
    long value =
        Stream.of("moh", "ls", "ilp", "solve")
            .mapToLong(column -> Long.parseLong(found.get(column)))
            .max()
            .orElseThrow();

    assertThat(command("best", root, "--out", best).succeeds().out()).contains("added G11 c=3");
    assertThat(command("best", root, "--out", best).succeeds().out()).doesNotContain("added");

    List<CSVRecord> index = Experiment.csv(best.resolve("index.csv"));
    assertThat(index).hasSize(1);
    assertThat(index.get(0).toMap())
        .containsEntry("value", "" + value)
        .containsEntry("paper", "671")
        .containsEntry("seed", "1");
    assertThat(index.get(0).get("command")).startsWith("maxccut reproduce --graphs G11 --colors 3");
    BestResultsTest.recompute(best);
  }

  @Test
  void bestTakesNothingThatCameFromGivenStarts() throws IOException {
    Path manifest = root.resolve("manifest.json");
    Files.writeString(manifest, Files.readString(manifest).replace("\"computed\"", "\"theirs/\""));
    Files.delete(root.resolve("records/G11-c3-solve.json"));
    Files.delete(root.resolve("records/G11-c3-ilp1.json"));
    Path best = experiment.scratch.resolve("best");

    command("best", root, "--out", best).succeeds();

    assertThat(best).doesNotExist();
  }
}
