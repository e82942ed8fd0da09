package maxccut.cli;

import static maxccut.cli.Experiment.PATH;
import static maxccut.cli.Experiment.await;
import static maxccut.cli.Experiment.command;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import maxccut.report.data.RunsFile;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.RunFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeds, a user's programs, models and the short protocol, each through the command line. */
class MethodsTest {
  private Experiment experiment;
  private Path graph;

  @BeforeEach
  void prepare(@TempDir Path scratch) throws IOException {
    experiment = new Experiment(scratch);
    graph = experiment.file("path.txt", PATH);
  }

  @Test
  void aProgramGetsItsSeedAndLsItsColoringAndMoreSeedsAreAdded() throws IOException {
    // With seed 1 it cuts the first edge of the path, and with seed 2 the first two.
    String mine =
        program(
            "mine",
            "echo \"error: worth 99, from $(head -1 $3) $4 $5\"; [ $2 = 1 ] && echo 2 1 1 1 1 1 > $1 || echo 1 2 1 1 1 1 > $1",
            "{seed} {graph} {c} {time}");
    String flags = "--colors=2 --runs=mine+ls --time=1m";
    experiment.reproduce(graph, flags, mine).succeeds();
    Map<String, String> before = experiment.records();

    experiment.reproduce(graph, flags, mine, "--seeds=2").succeeds();

    assertThat(experiment.records()).hasSize(4).containsAllEntriesOf(before);
    assertThat(experiment.runs("method", "seed", "status", "value", "start_value", "first_flip"))
        .containsExactly(
            "mine 1 completed 1", "mine+ls 1 optimal 5 1 1",
            "mine 2 completed 2", "mine+ls 2 optimal 5 2 1");
    assertThat(experiment.files("logs", "-mine.log").get(0))
        .hasContent("error: worth 99, from 6 5 2 60");
    experiment.reproduce(graph, flags, "--method=mine=other {out}").isRefusedWith("another name");

    // The folder has the command, for the record, and nothing but --method gets it run.
    Files.delete(experiment.files("records", "-mine.json").get(0));
    Files.delete(experiment.files("logs", "-mine.log").get(0));
    experiment.reproduce(graph, flags).isRefusedWith("--method 'mine=COMMAND'");
    command("tables", experiment.root).succeeds();
    assertThat(experiment.runs("seed", "status"))
        .startsWith("1 pending", "1 pending", "2 completed");
    assertThat(experiment.files("logs", "-mine.log")).isEmpty();
  }

  @Test
  void aVariantHasItsOptionsInTheFolderAndInTheWorker() throws IOException {
    String flags = "--colors=2 --runs=loose+ls,first --time=1m";
    String first = "--variant=first=solve target=5000";

    experiment
        .reproduce("G1", flags.replace("+ls", ""), "--variant=loose=prove gap=1", first)
        .succeeds();

    assertThat(experiment.runs("method", "status"))
        .containsExactly("first target-reached", "loose gap-reached");
    assertThat(new RunFolder(experiment.root).readManifest().methods())
        .map(MethodSpec::options)
        .containsExactly(Map.of("target", "5000"), Map.of("gap", "1"));
    assertThat(experiment.results().get(0).get("solve")).isEmpty();
    experiment
        .reproduce("G1", flags, "--variant=loose=prove gap=0.5", first)
        .isRefusedWith("another method by the name loose");
    experiment
        .reproduce("G1", flags, "--variant=loose=prove gap=2", first)
        .isRefusedWith("gap", "from 0 to 1");
    experiment
        .reproduce("G1", flags, "--variant=loose=prove steps=2", first)
        .isRefusedWith("steps");
    experiment
        .reproduce("G1", flags, "--variant=loose=prove threads=2", first)
        .isRefusedWith("one thread");
  }

  @Test
  void programsThatMisbehaveFailAloneAndLeaveNoProcess() throws Exception {
    String whole = "echo 1 2 1 2 1 1 > $1; ";
    Path pids = experiment.scratch.resolve("pids");
    String stubborn = "trap '' TERM; (sleep 600 & echo $! >> $2); echo $$ >> $2; sleep 600";

    Invocation outcome =
        experiment.reproduce(
            graph,
            "--colors=2 --runs=bad,crash,crash+ls,hang,late --time=0.01s --jobs=4 --solver-memory=16",
            program("bad", "echo 1 2 1 2 1 9 > $1", ""),
            program("crash", whole + "exit 3", ""),
            program("hang", stubborn, pids),
            program("late", whole + stubborn, pids));

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(experiment.runs("method", "status", "value", "cause"))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith("bad failed the program ended, and its coloring is bad"),
            line -> assertThat(line).startsWith("crash failed the program ended with status 3"),
            line -> assertThat(line).isEqualTo("crash+ls failed it has no start, as crash failed"),
            line -> assertThat(line).startsWith("hang failed the program hung past its limit"),
            line -> assertThat(line).isEqualTo("late time-limit 4"));
    assertThat(processes(pids)).allMatch(Experiment::hasEnded);
    assertThat(Files.readAllLines(pids)).hasSize(4);
    // A command may be mended as long as none of its runs has finished.
    experiment
        .reproduce(graph, "--colors=2 --runs=crash --time=0.01s --dry-run --method=crash=x{out}")
        .succeeds();
  }

  @ParameterizedTest
  @CsvSource({"driver", "worker"})
  void aProgramEndsWhenThoseAboveItAreKilled(String victim) throws Exception {
    Path pids = experiment.scratch.resolve("pids");
    String mine = program("mine", "(sleep 600 & echo $! >> $2); echo $$ >> $2; sleep 600", pids);
    Process driver = experiment.spawn(graph, "--colors=2 --runs=mine --time=1h", Map.of(), mine);
    try {
      await("the program", () -> Files.exists(pids) && Files.readAllLines(pids).size() == 2);
      List<ProcessHandle> family = processes(pids);
      assertThat(family).hasSize(2);
      ProcessHandle worker = family.get(1).parent().orElseThrow();
      // Had the worker died, this would be whoever adopted the program, and not ours to kill.
      assertThat(driver.descendants()).contains(worker);

      (victim.equals("driver") ? driver.toHandle() : worker).destroyForcibly();

      await("its end", () -> family.stream().allMatch(Experiment::hasEnded));
    } finally {
      driver.destroyForcibly().waitFor();
    }
  }

  @Test
  void aModelGetsItsObjectiveAndProveACertificate() throws IOException {
    // The least objective is -3.5, at a = c = 1 and b = 0.
    Path model = experiment.file("m.txt", "a a -1.5\nb b -1\nc c -2\na b 4\nb c 3\n");

    experiment.reproduce(model, "--runs=prove --time=1m --problem=qubo").succeeds();

    assertThat(experiment.runs("c", "method", "status", "value", "bound", "sense"))
        .containsExactly("2 prove optimal -3.5 -3.5 min");
    assertThat(experiment.results().get(0).get("objective")).isEqualTo("-3.5");
    Path runs = experiment.root.resolve("runs.csv");
    assertThat(runs).hasContent(RunsFile.print(RunsFile.read(runs)));
    Path certificate = experiment.files("certificates", ".json.gz").get(0);
    Path coloring = experiment.files("colorings", "").get(0);
    assertThat(
            command("verify", model, coloring, "--problem=qubo", "--bound", certificate)
                .succeeds()
                .out())
        .contains("objective: -3.5", "gap: 0");

    experiment
        .reproduce(model, "--runs=prove --time=1m --problem=qubo --maximize")
        .isRefusedWith("read otherwise");
    experiment.reproduce(model, "--runs=prove --problem=qubo --colors=3").isRefusedWith("c = 2");
    Files.writeString(certificate, "{}");
    assertThat(command("status", experiment.root).out()).contains(certificate + " is damaged");
  }

  @Test
  void settlingStopsAtTheFirstFlipAndSparesThePapersEngineWhereThereIsNone() throws IOException {
    // With two colors, no flip improves a triangle of which two edges are cut.
    Path triangle = experiment.file("triangle.txt", "3 3\n1 2 1\n2 3 1\n1 3 1\n");
    experiment.file("starts/triangle-c2.txt", "1 2 1");
    Path start = experiment.file("starts/path-c2.txt", "1 1 1 1 1 1");

    experiment
        .reproduce(
            graph + "," + triangle,
            "--colors=2 --runs=ls_paper --settle --ls-time=1h --seeds=3",
            "--starts=" + start.getParent())
        .succeeds();

    // Nothing here depends on the seed, so further seeds would only count one result again.
    assertThat(experiment.runs("method", "seed", "status", "flip_sizes"))
        .containsExactly(
            "moh 1 given",
            "ls 1 completed 1",
            "ls_paper 1 completed 1",
            "moh 1 given",
            "ls 1 optimal",
            "ls_paper 1 skipped");
    experiment
        .reproduce(graph, "--colors=2 --runs=ls --ls-time=1h", "--starts=" + start.getParent())
        .isRefusedWith("--settle on there, off now");
  }

  @ParameterizedTest
  @CsvSource({
    "--runs=bound+ls, no coloring",
    "--runs=moh+solve, takes no start",
    "--runs=solve+, none of the methods",
    "--method=Solve=x{out}, is taken",
    "--seeds=0, --seeds",
    "--runs=solve --settle, for LS",
    "--problem=qubo, for files"
  })
  void badInputIsRefusedBeforeAnythingIsWritten(String flags, String cause) {
    experiment.reproduce("G11", flags).isRefusedWith(cause);
    assertThat(experiment.root).doesNotExist();
  }

  /** Returns the flag for a shell script, whose first argument is the file to write. */
  private String program(String name, String script, Object arguments) throws IOException {
    Path file = experiment.file(name + " script.sh", script + "\n");
    return "--method=%s=sh '%s' {out} %s".formatted(name, file, arguments);
  }

  private static List<ProcessHandle> processes(Path pids) throws IOException {
    return Files.readAllLines(pids).stream()
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
        .toList();
  }
}
