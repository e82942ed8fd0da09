package maxccut.run.pool;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maxccut.backend.Backend;
import maxccut.internal.FileTrees;
import maxccut.run.program.ProcessFamily;
import maxccut.run.program.Program;
import maxccut.run.store.Build;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;
import maxccut.run.store.Times;
import maxccut.run.worker.Algorithm.Trait;
import maxccut.run.worker.Job;
import maxccut.run.worker.Worker;
import org.jspecify.annotations.Nullable;

/** Starts a worker process for each run, and ends it if it hangs or the driver stops. */
final class Supervisor {
  /** The exit statuses after SIGHUP, SIGINT and SIGTERM. */
  private static final List<Integer> SIGNALED = List.of(129, 130, 143);

  private static final long SIGNAL_DELAY_MILLIS = 1000;

  private static final long TICK_MILLIS = 250;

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

  /** The live workers, each with its job. */
  private final Map<Process, Job> workers = new HashMap<>();

  private volatile boolean stopped;
  private @Nullable Build build;
  private long buildStamp = -1;

  Supervisor(RunFolder folder, Settings settings, Resources resources) {
    this.folder = folder;
    this.settings = settings;
    this.resources = resources;
  }

  /** Does a run in a new process, and returns its record. */
  RunRecord supervise(
      Run run, @Nullable String startSha256, @Nullable RunRecord guide, @Nullable Program program)
      throws RunFailedException, IOException, InterruptedException {
    // Solvers unpack large native libraries there, which a killed worker would leave behind.
    Path scratch = Files.createTempDirectory("maxccut-");
    Job job =
        new Job(
            folder.root().toString(),
            settings,
            run,
            startSha256,
            guide,
            program,
            build(),
            resources.solverLimit(run),
            scratch.toString());
    Process worker = start(job, scratch);
    try {
      double patience = resources.watchdogSeconds(run);
      if (!await(worker, job, patience)) {
        throw new RunFailedException("it hung, and was ended after " + Times.rough(patience));
      }
      if (SIGNALED.contains(worker.exitValue())) {
        // Ctrl-C reaches the workers too, and may reach them first.
        Thread.sleep(SIGNAL_DELAY_MILLIS);
      }
      if (worker.exitValue() != 0) {
        throw new RunFailedException(cause(job, worker));
      }
      return Worker.receive(job.answer(), RunRecord.class);
    } finally {
      end(worker);
    }
  }

  /** Returns the code that a worker would load now. A checkout may be rebuilt while we run. */
  synchronized @Nullable Build build() {
    if (buildStamp != Build.stamp()) {
      buildStamp = Build.stamp();
      build = Build.current();
    }
    return build;
  }

  /**
   * Waits for a worker's end. The time is counted in ticks, so that it stands still while this
   * process is suspended along with the worker. Nor does it run while the worker awaits a license.
   */
  private static boolean await(Process worker, Job job, double seconds)
      throws InterruptedException {
    for (long millis = 0; millis < 1000 * seconds; ) {
      if (worker.waitFor(TICK_MILLIS, MILLISECONDS)) {
        return true;
      }
      millis += Files.exists(job.waitingMark()) ? 0 : TICK_MILLIS;
    }
    return false;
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
    // Gurobi keeps one unpacked copy of itself in the temporary folder, which all workers can
    // share.
    Path temporary =
        Resources.has(job.run(), Trait.NATIVE) && settings.backend() == Backend.GUROBI
            ? scratch.getParent()
            : scratch;
    // The serial collector keeps a run on one thread, but the annealer's vectors are aligned only
    // under G1.
    List<String> collector =
        Resources.has(job.run(), Trait.VECTORS)
            ? List.of("-XX:+UseG1GC", "-XX:ParallelGCThreads=1")
            : List.of("-XX:+UseSerialGC");
    List<String> binding =
        List.of(
            "-Xmx" + resources.heap(job.run()) + "m",
            "-Djava.io.tmpdir=" + temporary,
            "-XX:+ErrorFileToStderr",
            "-XX:-UsePerfData");
    List<String> command =
        JavaCommand.of(collector, JavaCommand.userOptions(), binding, Worker.class.getName());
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
      workers.put(worker, job);
      return worker;
    } catch (IOException | InterruptedException e) {
      FileTrees.delete(scratch);
      throw e;
    }
  }

  /** A worker that is killed cannot end its program. */
  private synchronized void end(Process worker) {
    Job job = workers.remove(worker);
    if (job == null) {
      return;
    }
    Path scratch = Path.of(job.scratch());
    ProcessFamily family = new ProcessFamily(scratch);
    if (job.program() != null && worker.isAlive()) {
      family.adopt(worker.toHandle());
    }
    worker.destroyForcibly().onExit().join();
    if (job.program() != null) {
      family.kill();
    }
    FileTrees.delete(scratch);
  }

  private String cause(Job job, Process worker) throws IOException {
    String hint = "; see " + folder.log(job.run());
    int status = worker.exitValue();
    if (Files.exists(job.cause()) && Files.size(job.cause()) > 0) {
      return Files.readString(job.cause()) + (job.program() == null ? "" : hint);
    }
    return status > 128
        ? "its process was ended by signal " + (status - 128) + hint
        : "its process ended with status " + status + hint;
  }
}
