package maxccut.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import maxccut.cli.common.Failures;
import maxccut.io.InputException;
import maxccut.run.pool.Driver;
import maxccut.run.pool.JavaCommand;
import maxccut.run.pool.Resources;
import maxccut.run.program.Program;
import maxccut.run.slurm.SbatchOptions;
import maxccut.run.slurm.Slurm;
import maxccut.run.slurm.SlurmScripts;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where and how planned runs are done, and the doing. A picocli mixin. */
final class RunnerOptions {
  private static final int INTERRUPTED = 130;
  private static final int SMALLEST_HEAP_MEGABYTES = 16;

  @Option(
      names = "--jobs",
      order = 21,
      paramLabel = "N",
      description = "Runs at a time, as far as memory allows (default: one per processor).")
  private @Nullable Integer jobs;

  @Option(
      names = "--heap",
      order = 22,
      paramLabel = "MB",
      description = "The Java heap of each run in megabytes (default: by the graph's size).")
  private @Nullable Long heap;

  @Option(
      names = "--solver-memory",
      order = 22,
      paramLabel = "MB",
      description =
          "The memory of each ILP solver or program outside the heap (default: by the model's size; 1024 for a program).")
  private @Nullable Long solverMemory;

  @Option(
      names = "--redo-starved",
      order = 22,
      description = "Repeat the runs that got clearly less processor time than their limit.")
  private boolean redoStarved;

  @Option(names = "--slurm", order = 23, description = "Submit the runs to Slurm.")
  private boolean slurm;

  @Option(
      names = "--sbatch",
      order = 24,
      paramLabel = "OPTION",
      description = "An option for sbatch, as in --sbatch=--partition=long. May be repeated.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Option(
      names = "--dry-run",
      order = 25,
      description = "Only say how long it would take; with --slurm, print the scripts too.")
  private boolean dryRun;

  boolean redoesStarved() {
    return redoStarved;
  }

  boolean isDry() {
    return dryRun;
  }

  void check() {
    if (solverMemory != null && solverMemory < SMALLEST_HEAP_MEGABYTES) {
      throw new InputException(
          "--solver-memory is in megabytes, and at least " + SMALLEST_HEAP_MEGABYTES);
    }
    if (jobs != null && jobs < 1) {
      throw new InputException("--jobs must be at least 1, not " + jobs);
    }
    if (heap != null && heap < SMALLEST_HEAP_MEGABYTES) {
      throw new InputException("--heap is in megabytes, and at least " + SMALLEST_HEAP_MEGABYTES);
    }
    if (!slurm && !sbatchOptions.isEmpty()) {
      throw new InputException("--sbatch needs --slurm");
    }
    if (slurm && !dryRun && !Slurm.isInstalled()) {
      throw new InputException("--slurm needs sbatch on the PATH; --dry-run shows the scripts");
    }
    SbatchOptions unused = sbatch();
  }

  /** Does the runs here and then writes the report, or submits both. Returns the exit status. */
  int run(RunFolder folder, List<Run> missing, List<Program> programs, ReportWriter writer)
      throws IOException {
    try {
      if (!slurm || missing.isEmpty()) {
        return runHere(folder, missing, programs, writer);
      }
      SlurmScripts scripts =
          new SlurmScripts(folder, resources(), programs, missing, jobs, sbatch());
      return submit(scripts, writer.out(), writer.err());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return INTERRUPTED;
    }
  }

  private SbatchOptions sbatch() {
    return new SbatchOptions(sbatchOptions, System.getenv());
  }

  private Resources resources() {
    Long heapMegabytes = heap != null ? heap : JavaCommand.heapOf(JavaCommand.userOptions());
    return new Resources(heapMegabytes, solverMemory, Resources.DEFAULT_GRACE_SECONDS);
  }

  private int runHere(
      RunFolder folder, List<Run> missing, List<Program> programs, ReportWriter writer)
      throws IOException, InterruptedException {
    PrintWriter err = writer.err();
    Resources resources = resources();
    int processors = Runtime.getRuntime().availableProcessors();
    int wanted = Math.min(Objects.requireNonNullElse(jobs, processors), missing.size());
    int allowed = resources.jobs(wanted, missing);
    if (!missing.isEmpty()) {
      err.printf(
          "That is %s with %d at a time%s. Ctrl-C stops, and the same command resumes.%n",
          Times.rough(Run.totalSeconds(missing) / allowed),
          allowed,
          allowed < wanted ? "; the memory allows no more" : "");
    }
    if (allowed > processors) {
      err.println("Warning: there are more jobs than processors, so each run gets less done.");
    }
    if (dryRun) {
      return 0;
    }
    int failures = new Driver(folder, resources, programs, err).run(missing, allowed);
    writer.refresh(folder);
    if (failures > 0) {
      String message = failures + " of the runs failed; the same command tries them again";
      return Failures.report(err, message, Failures.FAILED);
    }
    return 0;
  }

  private int submit(SlurmScripts scripts, PrintWriter out, PrintWriter err)
      throws IOException, InterruptedException {
    if (dryRun) {
      scripts
          .arrays(scripts.instanceCount(), SlurmScripts.USUAL_LONGEST_ARRAY)
          .forEach(out::println);
      out.print(scripts.tables());
      if (!sbatchOptions.isEmpty()) {
        err.println("sbatch would also get: " + String.join(" ", sbatchOptions));
      }
      return 0;
    }
    List<String> ids = Slurm.submit(scripts, err::println);
    out.printf(
        "Submitted job array %s, and job %s for the tables. To follow them: maxccut status %s%n",
        String.join(", ", ids.subList(0, ids.size() - 1)),
        ids.get(ids.size() - 1),
        SlurmScripts.quote(scripts.folder().root().toString()));
    return 0;
  }
}
