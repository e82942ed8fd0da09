package maxccut.run.pool;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import maxccut.io.InputException;
import maxccut.run.plan.MethodCatalog;
import maxccut.run.pool.Supervisor.RunFailedException;
import maxccut.run.program.Program;
import maxccut.run.store.Environment;
import maxccut.run.store.Lock;
import maxccut.run.store.Manifest;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.worker.Algorithm;
import org.jspecify.annotations.Nullable;

/**
 * Works through runs, several at a time. It holds a run's lock while the run goes, so drivers on
 * one folder share the work.
 */
public final class Driver {
  private static final long RETRY_MILLIS = 250;

  private record Claim(Run run, Lock lock) {}

  private final RunFolder folder;
  private final Manifest manifest;
  private final Records records;
  private final Supervisor supervisor;
  private final List<Program> programs;
  private final PrintWriter err;

  private final Set<Run> waiting = new LinkedHashSet<>();
  private final Set<Run> active = new HashSet<>();
  private int failures;

  /** Takes the programs that the user's command line names. It runs no others. */
  public Driver(RunFolder folder, Resources resources, List<Program> programs, PrintWriter err) {
    this.programs = programs;
    this.folder = folder;
    this.manifest = folder.readManifest();
    this.records = new Records(folder);
    this.supervisor = new Supervisor(folder, manifest.settings(), resources);
    this.err = err;
  }

  /**
   * Does those of the runs that are not done, and returns how many failed.
   *
   * @throws IOException if the folder cannot be written; going on would waste every run
   * @throws InterruptedException if the JVM is shutting down, as after Ctrl-C
   */
  public int run(List<Run> runs, int jobs) throws IOException, InterruptedException {
    if (runs.isEmpty()) {
      return 0;
    }
    folder.note(Environment.current(supervisor.build(), jobs));
    waiting.addAll(runs);
    Progress progress = new Progress(runs, jobs, err);
    Thread onShutdown = new Thread(this::interrupt);
    Runtime.getRuntime().addShutdownHook(onShutdown);
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      Callable<Boolean> job = () -> work(progress);
      for (Future<Boolean> ended : pool.invokeAll(Collections.nCopies(jobs, job))) {
        ended.get();
      }
      return failures;
    } catch (ExecutionException e) {
      if (supervisor.isStopped()) {
        throw new InterruptedException();
      }
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
      if (!supervisor.isStopped()) {
        supervisor.stop();
        Runtime.getRuntime().removeShutdownHook(onShutdown);
      }
    }
  }

  private void interrupt() {
    supervisor.stop();
    err.println("Interrupted. Finished runs are kept, and the same command resumes.");
    err.flush();
  }

  private boolean work(Progress progress) throws IOException, InterruptedException {
    try {
      for (Claim claim = next(); claim != null; claim = next()) {
        try (Lock unused = claim.lock()) {
          perform(claim.run(), progress);
        } finally {
          release(claim.run());
        }
      }
      return true;
    } finally {
      // After an error, the other jobs finish their runs and take no new ones.
      dropWaiting();
    }
  }

  /** Returns the first run that is ready and that no other driver has, or null if none is left. */
  private synchronized @Nullable Claim next() throws IOException, InterruptedException {
    while (!waiting.isEmpty()) {
      for (Run run : waiting) {
        boolean blocked =
            run.prerequisites().stream()
                .anyMatch(other -> waiting.contains(other) || active.contains(other));
        Lock lock = blocked ? null : Lock.tryAcquire(folder.lockFile(run));
        if (lock != null) {
          waiting.remove(run);
          active.add(run);
          return new Claim(run, lock);
        }
      }
      wait(RETRY_MILLIS);
    }
    return null;
  }

  private synchronized void release(Run run) {
    active.remove(run);
    notifyAll();
  }

  private synchronized void dropWaiting() {
    waiting.clear();
  }

  private void perform(Run run, Progress progress) throws IOException, InterruptedException {
    Records.Entry before = records.lookUp(run);
    if (before.record() != null) {
      progress.finished(run, before.record());
      return;
    }
    if (before.state() == Records.State.DAMAGED) {
      err.println(before.problem() + "; running " + run + " again");
    }
    Files.deleteIfExists(folder.failure(run));
    progress.started(run);
    try {
      RunRecord guide = run.guide() == null ? null : records.lookUp(run.guide()).record();
      RunRecord record = supervisor.supervise(run, startSha256(run), guide, program(run));
      store(run, record);
      progress.finished(run, record);
    } catch (RunFailedException e) {
      if (supervisor.isStopped()) {
        throw new InterruptedException();
      }
      fail(run, String.valueOf(e.getMessage()), progress);
    }
  }

  private @Nullable String startSha256(Run run) throws RunFailedException {
    if (run.start() == null) {
      boolean given = Algorithm.of(run.method()) == Algorithm.GIVEN;
      return given ? manifest.instanceOf(run).startSha256() : null;
    }
    RunRecord start = records.lookUp(run.start()).record();
    String sha256 = start == null ? null : Records.startSha256(run, start);
    if (sha256 == null) {
      throw new RunFailedException(
          "it has no start, as %s %s"
              .formatted(run.method().start(), start == null ? "failed" : "has no coloring"));
    }
    return sha256;
  }

  private @Nullable Program program(Run run) throws RunFailedException {
    if (Algorithm.of(run.method()) != Algorithm.PROGRAM) {
      return null;
    }
    String name = MethodCatalog.programName(run.method());
    return programs.stream()
        .filter(program -> program.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new RunFailedException("it needs --method '" + name + "=COMMAND'"));
  }

  private void store(Run run, RunRecord record) throws RunFailedException {
    try {
      records.write(run, record);
      if (Algorithm.of(run.method()) != Algorithm.PROGRAM) {
        Files.deleteIfExists(folder.log(run));
      }
    } catch (IOException e) {
      throw new RunFailedException(
          String.valueOf(InputException.of(folder.record(run), e).getMessage()));
    }
  }

  private void fail(Run run, String cause, Progress progress) throws IOException {
    synchronized (this) {
      failures++;
    }
    progress.failed(run, cause);
    try {
      RunFolder.write(folder.failure(run), cause + "\n");
    } catch (IOException e) {
      throw new IOException(
          "cannot write in %s (%s); once that is mended, the same command resumes"
              .formatted(folder.root(), e.getMessage()),
          e);
    }
  }
}
