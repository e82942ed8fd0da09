package maxccut.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Starts a worker process for each run, and ends it if it hangs or the driver stops. */
final class Supervisor {
  /** The exit statuses after SIGHUP, SIGINT and SIGTERM. */
  private static final List<Integer> SIGNALED = List.of(129, 130, 143);

  private static final long SIGNAL_DELAY_MILLIS = 1000;

  private final RunFolder folder;
  private final Settings settings;
  private final Resources resources;

  /** The live workers, each with its temporary folder. */
  private final Map<Process, Path> workers = new HashMap<>();

  private volatile boolean stopped;

  Supervisor(RunFolder folder, Settings settings, Resources resources) {
    this.folder = folder;
    this.settings = settings;
    this.resources = resources;
  }

  /** Does a run in a new process, and returns why that went wrong, if it did. */
  Optional<String> supervise(Run run) throws IOException, InterruptedException {
    Process worker = start(run);
    try {
      double patience = resources.watchdogSeconds(run, settings);
      if (!worker.waitFor((long) (1000 * patience), MILLISECONDS)) {
        return Optional.of("it hung, and was ended after " + Times.rough(patience));
      }
      if (SIGNALED.contains(worker.exitValue())) {
        // Ctrl-C reaches the workers too, and may reach them first.
        Thread.sleep(SIGNAL_DELAY_MILLIS);
      }
      return worker.exitValue() == 0 ? Optional.empty() : Optional.of(cause(run, worker));
    } finally {
      end(worker);
    }
  }

  /** Ends all workers, and starts no more. */
  synchronized void stop() {
    stopped = true;
    List.copyOf(workers.keySet()).forEach(this::end);
  }

  boolean isStopped() {
    return stopped;
  }

  private synchronized Process start(Run run) throws IOException, InterruptedException {
    if (stopped) {
      throw new InterruptedException();
    }
    Path log = folder.log(run).toAbsolutePath();
    Files.createDirectories(log.getParent());
    // Solvers unpack large native libraries, which a killed worker would leave behind.
    Path scratch = Files.createTempDirectory("maxccut-");
    List<String> options =
        List.of("-Djava.io.tmpdir=" + scratch, "-XX:+ErrorFileToStderr", "-XX:-UsePerfData");
    List<String> command = JavaCommand.of(resources.heap(run), options, Worker.class.getName());
    command.addAll(List.of(folder.root().toString(), run.id()));
    try {
      Process worker =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      workers.put(worker, scratch);
      return worker;
    } catch (IOException e) {
      delete(scratch);
      throw e;
    }
  }

  private synchronized void end(Process worker) {
    Path scratch = workers.remove(worker);
    if (scratch != null) {
      worker.destroyForcibly().onExit().join();
      delete(scratch);
    }
  }

  private String cause(Run run, Process worker) throws IOException {
    int status = worker.exitValue();
    String ending =
        status > 128
            ? "its process was ended by signal " + (status - 128)
            : "its process ended with status " + status;
    return new String(Files.readAllBytes(folder.log(run)), UTF_8)
        .lines()
        .filter(line -> line.startsWith(Worker.ERROR))
        .map(line -> line.substring(Worker.ERROR.length()))
        .findFirst()
        .orElse(ending + "; see " + folder.log(run));
  }

  private static void delete(Path scratch) {
    try (Stream<Path> files = Files.walk(scratch)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      // A leftover in the system's temporary folder does no harm to the results.
    }
  }
}
