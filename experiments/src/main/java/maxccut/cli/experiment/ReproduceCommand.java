package maxccut.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import maxccut.cli.common.Failures;
import maxccut.cli.common.GraphOptions;
import maxccut.io.InputException;
import maxccut.run.plan.Plan;
import maxccut.run.plan.Request;
import maxccut.run.pool.Driver;
import maxccut.run.pool.JavaCommand;
import maxccut.run.pool.Resources;
import maxccut.run.slurm.SbatchOptions;
import maxccut.run.slurm.Slurm;
import maxccut.run.slurm.SlurmScripts;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "reproduce",
    description = {
      "Runs the paper's experiment and makes its tables.",
      "Started again, it does only the runs that are missing."
    },
    footer = {
      "",
      "Examples:",
      "  maxccut reproduce --graphs G1,G11,my.csv --time 10s --out results/local/small",
      "  maxccut reproduce --slurm --sbatch=--partition=long --sbatch=--account=lab"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ReproduceCommand implements Callable<Integer> {
  private static final int INTERRUPTED = 130;
  private static final int SMALLEST_HEAP_MEGABYTES = 16;

  @Spec private CommandSpec spec;
  @Mixin private ExperimentOptions experiment;
  @Mixin private GraphOptions reading;

  @Option(
      names = "--out",
      order = 20,
      paramLabel = "DIR",
      defaultValue = "results/local/run",
      description = "The run folder (default: ${DEFAULT-VALUE}).")
  private Path root;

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
          "The memory of each ILP solver outside the heap (default: by the model's size).")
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

  @Override
  public Integer call() throws IOException {
    checkFlags();
    RunFolder folder = new RunFolder(root);
    SbatchOptions options = new SbatchOptions(sbatchOptions, System.getenv());
    Request request = experiment.request(reading, folder, err());
    Plan plan = new Plan(request, folder);
    if (!dryRun) {
      try {
        plan = Plan.store(request, folder);
      } catch (IOException e) {
        throw InputException.of(root, e);
      }
    }
    List<Run> missing = missingRuns(plan, folder);
    Long heapMegabytes = heap != null ? heap : JavaCommand.heapOf(JavaCommand.userOptions());
    Resources resources =
        new Resources(heapMegabytes, solverMemory, Resources.DEFAULT_GRACE_SECONDS);
    err().println(announcement(plan, missing));
    try {
      return slurm && !missing.isEmpty()
          ? submit(new SlurmScripts(folder, plan.settings(), resources, missing, jobs, options))
          : runHere(folder, plan, missing, resources);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return INTERRUPTED;
    }
  }

  /** A run that is redone takes along those that begin with its coloring. */
  private List<Run> missingRuns(Plan plan, RunFolder folder) throws IOException {
    List<Run> starved = redoStarved ? plan.starvedRuns() : List.of();
    Set<Run> missing = new HashSet<>(plan.missingRuns());
    for (Run run : starved) {
      missing.add(run);
      if (!dryRun) {
        new Records(folder).setAside(run);
      }
    }
    return plan.runs().stream()
        .filter(
            run ->
                missing.contains(run) || (run.kind().needsStart() && starved.contains(run.start())))
        .toList();
  }

  private void checkFlags() {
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
  }

  private static String announcement(Plan plan, List<Run> missing) {
    List<Run> runs = plan.runs();
    return "Instances: %d. Runs: %d, of which %d are done. The rest takes up to %s."
        .formatted(
            runs.stream().map(Run::instanceId).distinct().count(),
            runs.size(),
            runs.size() - missing.size(),
            Times.rough(plan.settings().totalSeconds(missing), "CPU "));
  }

  private int runHere(RunFolder folder, Plan plan, List<Run> missing, Resources resources)
      throws IOException, InterruptedException {
    int processors = Runtime.getRuntime().availableProcessors();
    int wanted = Math.min(Objects.requireNonNullElse(jobs, processors), missing.size());
    int allowed = resources.jobs(wanted, missing);
    if (!missing.isEmpty()) {
      err()
          .printf(
              "That is %s with %d at a time%s. Ctrl-C stops, and the same command resumes.%n",
              Times.rough(plan.settings().totalSeconds(missing) / allowed),
              allowed,
              allowed < wanted ? "; the memory allows no more" : "");
    }
    if (allowed > processors) {
      err().println("Warning: there are more jobs than processors, so each run gets less done.");
    }
    if (dryRun) {
      return 0;
    }
    int failures = new Driver(folder, resources, err()).run(missing, allowed);
    new ReportWriter(out(), err()).update(folder);
    if (failures > 0) {
      String message = failures + " of the runs failed; the same command tries them again";
      return Failures.report(err(), message, Failures.FAILED);
    }
    return 0;
  }

  private int submit(SlurmScripts scripts) throws IOException, InterruptedException {
    if (dryRun) {
      scripts
          .arrays(scripts.instanceCount(), SlurmScripts.USUAL_LONGEST_ARRAY)
          .forEach(out()::println);
      out().print(scripts.tables());
      if (!sbatchOptions.isEmpty()) {
        err().println("sbatch would also get: " + String.join(" ", sbatchOptions));
      }
      return 0;
    }
    List<String> ids = Slurm.submit(scripts, err()::println);
    out()
        .printf(
            "Submitted job array %s, and job %s for the tables. To follow them: maxccut status %s%n",
            String.join(", ", ids.subList(0, ids.size() - 1)),
            ids.get(ids.size() - 1),
            SlurmScripts.quote(root.toString()));
    return 0;
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
