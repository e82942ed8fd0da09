package maxccut.cli;

import static maxccut.cli.Experiment.command;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import maxccut.run.handover.Study;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.RunFolder;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandoverTest {
  private Experiment experiment;
  private Path graph;

  @BeforeEach
  void prepare(@TempDir Path scratch) throws IOException {
    experiment = new Experiment(scratch);
    // All of it can be cut, so every strategy ends at once whatever its budget.
    graph = experiment.file("a&b.csv", "source,target,weight\nann,bo,1.5\nbo,cy,2.25\n");
  }

  @Test
  void runsEveryStrategyAndThenOnlyWhatIsMissing() throws IOException {
    assertThat(handover("--time=1m --at=60,30 --seeds=1").succeeds().err()).contains("to run: 1.");
    List<CSVRecord> trials = Experiment.csv(experiment.root.resolve("trials.csv"));
    assertThat(trials)
        .map(line -> line.get("seed") + " " + line.get("strategy"))
        .containsExactly("1 moh", "1 30%", "1 60%", "1 alternate");
    assertThat(trials)
        .map(line -> line.get("graph") + " " + line.get("value"))
        .containsOnly("a&b.csv 3.75");

    assertThat(handover("--time=1m --at=30,60 --seeds=3 --slurm --dry-run").succeeds().out())
        .contains("--array=0-1", "-moh@30+ls.seed3")
        .doesNotContain("-alternate ");
    assertThat(command("status", experiment.root).succeeds().out()).contains("finished: 1 of 1");
    assertThat(experiment.root.resolve("study.json"))
        .content()
        .doesNotContain(experiment.scratch.toString());

    handover("--time=2m --at=30,60").isRefusedWith("--time 1m --at 30,60 --engine fast");
    experiment.reproduce("G11", "--runs=moh").isRefusedWith("hand-over study");
    Files.writeString(graph, "source,target,weight\nann,bo,1\n");
    handover("--time=1m --at=30,60").isRefusedWith("has changed");
  }

  @Test
  void aStudyOfVersionOneGrowsWithItsTrialsUntouched() throws IOException {
    Path fixture = Path.of("src/test/resources/study-v1");
    experiment.copy(fixture);
    graph = experiment.root.resolve("masts.csv");
    Study before = Study.read(new RunFolder(fixture));

    assertThat(handover("--time=0.1s --at=50 --seeds=3").succeeds().err()).contains("to run: 1.");

    Path published =
        experiment.file(
            "published/study.json", Files.readString(experiment.root.resolve("study.json")));
    Study after = Study.read(new RunFolder(published.getParent()));
    assertThat(after.formatVersion()).isEqualTo(3);
    assertThat(after.trials())
        .hasSize(3)
        .containsAll(before.trials())
        .allMatch(trial -> trial.result() != null);
    assertThat(experiment.root.resolve("trials.csv"))
        .content()
        .startsWith(Files.readString(fixture.resolve("trials.csv")));

    // Without its coloring, an imported trial can only be done again as a whole.
    Files.delete(experiment.files("records", "+ls.json").get(0));
    assertThat(handover("--time=0.1s --at=50 --slurm --dry-run").succeeds().out())
        .contains("-c2-moh ", "-c2-alternate ");
  }

  @Test
  void aProgramGetsItsShareOfTheBudgetAndLsTheRest() throws IOException {
    Path script = experiment.file("mine.sh", "echo $2; echo 1 1 2 > $1\n");

    Invocation outcome =
        handover(
            "--time=1m --at=25 --seeds=1 --first=mine",
            "--method=mine=sh '" + script + "' {out} {time}");

    assertThat(outcome.succeeds().out()).contains("than mine alone").doesNotContain("MOH");
    assertThat(experiment.files("logs", ".log"))
        .map(Files::readString)
        .containsExactly("60\n", "15\n");
    assertThat(Files.readAllLines(experiment.root.resolve("trials.csv")))
        .endsWith("a&b.csv,2,1,mine,2.25,0,0", "a&b.csv,2,1,25%,3.75,1.5,1");
    assertThat(new RunFolder(experiment.root).readManifest().methods())
        .map(MethodSpec::limitSeconds)
        .containsExactly(60.0, 15.0, 45.0);
  }

  @Test
  void aStudyFromTheFutureOrInPiecesIsRefused() throws IOException {
    experiment.copy(Path.of("src/test/resources/study-v1"));
    Path file = experiment.root.resolve("study.json");
    String whole = Files.readString(file);

    Files.writeString(file, whole.replace("\"formatVersion\" : 1", "\"formatVersion\" : 4"));
    command("tables", experiment.root).isRefusedWith("format version 4");
    for (String damaged :
        List.of(
            "",
            whole.substring(0, 200),
            whole.replace("\"alternate\"", "\"other\""),
            whole.replace("\"value\" : 375,", ""))) {
      Files.writeString(file, damaged);
      command("tables", experiment.root).isRefusedWith("study.json: damaged");
      handover("--time=1m --seeds=1").isRefusedWith("study.json: damaged");
      assertThat(file).hasContent(damaged);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--at=0, --at",
    "--at=100, --at",
    "--at=0.5, --at",
    "--seeds=0, --seeds",
    "--jobs=0, --jobs",
    "--time=0, above 0",
    "--first=ls, from nothing",
    "--sample=1, either"
  })
  void badInputIsRefusedBeforeAnythingIsWritten(String flags, String cause) {
    handover(flags).isRefusedWith(cause);
    assertThat(experiment.root).doesNotExist();
  }

  private Invocation handover(String flags, String... more) {
    Stream<String> fixed =
        Stream.of("handover", "--graphs=" + graph, "-c2", "--out=" + experiment.root);
    return command(
        Stream.of(fixed, Stream.of(flags.split(" ", -1)), Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }
}
