package maxccut.cli;

import static maxccut.cli.Experiment.PATH;
import static maxccut.cli.Experiment.await;
import static maxccut.cli.Experiment.command;
import static maxccut.cli.Experiment.hasEnded;
import static maxccut.cli.Experiment.proc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import maxccut.run.pool.Driver;
import maxccut.run.pool.Resources;
import maxccut.run.store.Manifest;
import maxccut.run.store.RunFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever goes wrong, the same command ends with every run done, and none done twice. */
class RecoveryTest {
  private static final String TWO_RUNS = "--colors=2 --runs=ls --time=1m --jobs=1";

  /** Runs on G11 take all of this time, which leaves a moment to step in. */
  private static final String TWO_TIMED_RUNS = "--colors=2 --runs=ls --time=0.5s --jobs=1";

  private Experiment experiment;
  private Path graph;

  @BeforeEach
  void prepare(@TempDir Path scratch) throws IOException {
    experiment = new Experiment(scratch);
    graph = experiment.file("path.txt", PATH);
  }

  @Test
  void theDriverIsKilledInEachRun() throws Exception {
    for (String run : List.of("-moh", "-ls")) {
      Process driver = experiment.spawn("G11", TWO_TIMED_RUNS);
      ProcessHandle worker = awaitWorker(driver.toHandle(), run);
      driver.destroyForcibly().waitFor();
      await("the worker's end", () -> hasEnded(worker));
    }
    Map<String, String> before = experiment.records();

    experiment.reproduce("G11", TWO_TIMED_RUNS).succeeds();

    assertThat(before).isNotEmpty();
    assertThat(experiment.records()).containsAllEntriesOf(before);
    experiment.assertWhole(2);
  }

  @Test
  void noWorkerOutlivesItsDriver() throws Exception {
    for (String signal : List.of("TERM", "KILL")) {
      Process driver = experiment.spawn("G11", "--colors=2 --runs=moh --time=1h");
      ProcessHandle worker = awaitWorker(driver.toHandle(), "-moh");
      try {
        assertThat(command("status", experiment.root).out()).contains("running: G11 c=2 moh");
        send(signal, driver.toHandle());
        driver.waitFor();
        await("the worker's end", () -> hasEnded(worker));
      } finally {
        driver.destroyForcibly();
        worker.destroyForcibly();
      }
      assertThat(command("status", experiment.root).succeeds().out())
          .contains("0 done, 0 running, 0 failed, 1 waiting", "60 CPU minutes");
    }
  }

  @Test
  void aWorkerIsKilledInEachRun() throws Exception {
    for (String run : List.of("-moh", "-ls")) {
      FutureTask<Invocation> driver =
          inBackground(new FutureTask<>(() -> experiment.reproduce("G11", TWO_TIMED_RUNS)));
      awaitWorker(ProcessHandle.current(), run).destroyForcibly();

      assertThat(driver.get().status()).isEqualTo(1);
      assertThat(driver.get().err()).contains("FAILED: its process was ended by signal 9");
      assertThat(command("status", experiment.root).status()).isEqualTo(1);
      assertThat(experiment.results().get(0).get("ls_status")).isEqualTo("failed");
    }
    Map<String, String> before = experiment.records();

    experiment.reproduce("G11", TWO_TIMED_RUNS).succeeds();

    assertThat(experiment.records()).containsAllEntriesOf(before);
    experiment.assertWhole(2);
  }

  @Test
  void aSuspendedRunIsFlaggedAndRedoneOnRequest() throws Exception {
    String flags = "--colors=2 --runs=moh --time=3s";
    Process driver = experiment.spawn("G11", flags);
    ProcessHandle worker = awaitWorker(driver.toHandle(), "-moh");
    // From about when its clock starts, the worker gets a twentieth of the time.
    while (!hasEnded(worker) && signal("STOP", worker)) {
      Thread.sleep(experiment.files("colorings", "").isEmpty() && isSearching(worker) ? 1000 : 0);
      signal("CONT", worker);
      Thread.sleep(50);
    }
    assertThat(driver.waitFor()).isZero();

    assertThat(command("status", experiment.root).out())
        .contains("starved: G11 c=2 moh", "--redo-starved");
    for (String file : List.of("tables/tab2.tex", "report.html")) {
      assertThat(experiment.root.resolve(file)).content().contains("Starved runs");
    }
    Map<String, String> before = experiment.records();
    experiment.reproduce("G11", flags).succeeds();
    assertThat(experiment.records()).isEqualTo(before);
    experiment.reproduce("G11", flags, "--redo-starved").succeeds();
    assertThat(experiment.records()).hasSize(1).isNotEqualTo(before);
    assertThat(experiment.files("redone", "")).hasSize(2);
  }

  /** Starting up takes less processor time than this. */
  private static boolean isSearching(ProcessHandle worker) {
    return worker.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() > 500;
  }

  @Test
  void aWorkerHangs() throws Exception {
    experiment.reproduce(graph, TWO_TIMED_RUNS).succeeds();
    Files.delete(experiment.files("records", "-ls.json").get(0));
    // The worker blocks for good when it opens its graph, which is now a pipe with no writer.
    Path copy = experiment.files("snapshots", "").get(0);
    Files.delete(copy);
    assertThat(new ProcessBuilder("mkfifo", copy.toString()).start().waitFor()).isZero();
    RunFolder folder = new RunFolder(experiment.root);
    Manifest manifest = folder.readManifest();
    StringWriter err = new StringWriter();

    int failures =
        new Driver(folder, new Resources(null, null, 1), List.of(), new PrintWriter(err))
            .run(manifest.allRuns(), 1);

    assertThat(failures).isEqualTo(1);
    assertThat(err.toString()).contains("ls: FAILED: it hung");
    assertThat(workers(ProcessHandle.current(), "-ls")).isEmpty();
    Files.delete(copy);
    experiment.reproduce(graph, TWO_TIMED_RUNS).succeeds();
    experiment.assertWhole(2);
  }

  @Test
  void damagedFilesAreNamedAndMadeAgain() throws IOException {
    experiment.reproduce(graph, TWO_RUNS).succeeds();
    Path record = experiment.files("records", "-ls.json").get(0);
    Path coloring = experiment.files("colorings", "-ls.txt").get(0);
    Path start = experiment.files("records", "-moh.json").get(0);
    String whole = Files.readString(record);

    for (String damaged : List.of("", "null", whole.substring(0, 90), Files.readString(start))) {
      Files.writeString(record, damaged);
      assertThat(command("status", experiment.root).out()).contains(record + " is damaged");
    }
    Files.writeString(record, whole);
    Files.writeString(coloring, "1\n1\n1\n1\n1\n");
    assertThat(command("status", experiment.root).out()).contains(coloring + " is damaged");

    // Still valid JSON, with a wrong value.
    Files.writeString(start, Files.readString(start).replace("\"value\":5", "\"value\":6"));
    assertThat(experiment.reproduce(graph, TWO_RUNS).succeeds().err())
        .contains(start + " is damaged", coloring + " is damaged");
    assertThat(experiment.results().get(0).get("moh")).isEqualTo("5");
    experiment.assertWhole(2);
  }

  @Test
  void theDiskIsFull() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full), "there is no /dev/full");
    Path coloring = experiment.root.resolve("colorings/G11-c2-moh.txt");
    Files.createDirectories(coloring.getParent());
    Files.createSymbolicLink(coloring, full);

    Invocation outcome = experiment.reproduce("G11", TWO_TIMED_RUNS);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("G11 c=2 moh: FAILED", "ls: FAILED: it has no start");
    assertThat(experiment.records()).isEmpty();
    Files.delete(coloring);
    experiment.reproduce("G11", TWO_TIMED_RUNS).succeeds();
    experiment.assertWhole(2);
  }

  @Test
  void twoDriversShareTheRuns() throws Exception {
    Process other = experiment.spawn("G11", TWO_TIMED_RUNS);
    awaitWorker(other.toHandle(), "-moh");

    String here = experiment.reproduce("G11", TWO_TIMED_RUNS).succeeds().err();

    assertThat(other.waitFor()).isZero();
    String both = here + Files.readString(experiment.scratch.resolve("driver.log"));
    assertThat(both.lines().filter(line -> line.matches(".* c=2 \\w+: \\d+ in .*"))).hasSize(2);
    experiment.assertWhole(2);
  }

  private static <T> FutureTask<T> inBackground(FutureTask<T> task) {
    new Thread(task).start();
    return task;
  }

  private static ProcessHandle awaitWorker(ProcessHandle driver, String run) throws Exception {
    await("a worker for " + run, () -> !workers(driver, run).isEmpty());
    return workers(driver, run).get(0);
  }

  /** Reads the command line from /proc, as Java's own view of it is cut short. */
  private static List<ProcessHandle> workers(ProcessHandle driver, String run) {
    assumeTrue(Files.isDirectory(Path.of("/proc/self")), "there is no /proc");
    return driver.children().filter(child -> proc(child, "cmdline").endsWith(run + "\0")).toList();
  }

  private static void send(String signal, ProcessHandle process) throws Exception {
    assertThat(signal(signal, process)).isTrue();
  }

  private static boolean signal(String signal, ProcessHandle process) throws Exception {
    return new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start().waitFor()
        == 0;
  }
}
