package maxccut.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import maxccut.cli.common.GraphOptions;
import maxccut.io.InputException;
import maxccut.run.plan.Plan;
import maxccut.run.plan.Request;
import maxccut.run.store.Lock;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "reproduce",
    description = {
      "Runs the paper's experiment, or compares other methods, and makes the tables.",
      "Started again, it does only the runs that are missing."
    },
    footer = {
      "",
      "Examples:",
      "  maxccut reproduce --graphs G1,G11,my.csv --time 10s --out results/local/small",
      "  maxccut reproduce --graphs G1-G5 --time 5s --seeds 3 --runs solve,mine,mine+ls \\",
      "      --method 'mine=./my-solver {graph} {c} {time} {seed} {out}'",
      "  maxccut reproduce --slurm --sbatch=--partition=long --sbatch=--account=lab"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ReproduceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ExperimentOptions experiment;
  @Mixin private MethodOptions methods;
  @Mixin private RunnerOptions runner;
  @Mixin private GraphOptions reading;

  @Option(
      names = "--out",
      order = 20,
      paramLabel = "DIR",
      defaultValue = "results/local/run",
      description = "The run folder (default: ${DEFAULT-VALUE}).")
  private Path root;

  @Override
  public Integer call() throws IOException {
    runner.check();
    PrintWriter err = spec.commandLine().getErr();
    RunFolder folder = new RunFolder(root);
    Request request = experiment.request(new GraphList(reading, folder, err), methods, folder, err);
    Plan plan = new Plan(request, folder, Plan.held(folder));
    List<Run> starved = runner.redoesStarved() ? plan.starvedRuns() : List.of();
    if (!runner.isDry()) {
      try (Lock unused = folder.lock()) {
        // The folder may have changed before we had the lock.
        plan = new Plan(request, folder, Plan.held(folder));
        plan.store();
        for (Run run : starved) {
          new Records(folder).setAside(run);
        }
      } catch (IOException e) {
        throw InputException.of(root, e);
      }
    }
    List<Run> missing = plan.missingRuns(starved);
    err.println(announcement(plan, missing));
    return runner.run(
        folder, missing, request.programs(), new ReportWriter(spec.commandLine().getOut(), err));
  }

  private static String announcement(Plan plan, List<Run> missing) {
    List<Run> runs = plan.runs();
    return "Instances: %d. Runs: %d, of which %d are done. The rest takes up to %s%s."
        .formatted(
            runs.stream().map(Run::instanceId).distinct().count(),
            runs.size(),
            runs.size() - missing.size(),
            Times.rough(Run.totalSeconds(missing), "CPU "),
            plan.manifest().settings().settles() && !missing.isEmpty()
                ? ", and usually far less, as LS stops once it has settled the radius"
                : "");
  }
}
