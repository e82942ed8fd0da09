package maxccut.run.pool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;
import maxccut.run.store.Times;
import maxccut.run.worker.Job;
import maxccut.run.worker.Worker;
import org.jspecify.annotations.Nullable;

/** Starts a worker process for each run, and ends it if it hangs or the driver stops. */
final class Supervisor {
  /** The exit statuses after SIGHUP, SIGINT and SIGTERM. */
  private static final List<Integer> SIGNALED = List.of(129, 130, 143);

  private static final long SIGNAL_DELAY_MILLIS = 1000;

  /** Says in a line why a run has no result. */
  static final class RunFailedException extends Exception {
    private static final long serialVersionUID = 1;

    RunFailedException(String message) {
      super(message);
    }
  }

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

  /** Does a run in a new process, and returns its record. */
  RunRecord supervise(Run run, @Nullable String startSha256)
      throws RunFailedException, IOException, InterruptedException {
    // Solvers unpack large native libraries there, which a killed worker would leave behind.
    Path scratch = Files.createTempDirectory("maxccut-");
    Path answer = scratch.resolve("answer");
    Job job = new Job(folder.root().toString(), settings, run, startSha256, answer.toString());
    Process worker = start(job, scratch);
    try {
      double patience = resources.watchdogSeconds(run, settings);
      if (!worker.waitFor((long) (1000 * patience), MILLISECONDS)) {
        throw new RunFailedException("it hung, and was ended after " + Times.rough(patience));
      }
      if (SIGNALED.contains(worker.exitValue())) {
        // Ctrl-C reaches the workers too, and may reach them first.
        Thread.sleep(SIGNAL_DELAY_MILLIS);
      }
      if (worker.exitValue() != 0) {
        throw new RunFailedException(cause(run, worker));
      }
      return Worker.receive(answer, RunRecord.class);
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

  private synchronized Process start(Job job, Path scratch)
      throws IOException, InterruptedException {
    Path log = folder.log(job.run()).toAbsolutePath();
    Path jobFile = scratch.resolve("job");
    List<String> options = WorkerOptions.of(job.run().kind(), scratch);
    List<String> command =
        JavaCommand.of(resources.heap(job.run()), options, Worker.class.getName());
    // The id is there for whoever looks at the list of processes.
    command.addAll(List.of(jobFile.toString(), job.run().id()));
    try {
      if (stopped) {
        throw new InterruptedException();
      }
      Files.createDirectories(log.getParent());
      Worker.send(jobFile, job);
      Process worker =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      workers.put(worker, scratch);
      return worker;
    } catch (IOException | InterruptedException e) {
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
