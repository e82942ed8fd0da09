package maxccut.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import maxccut.backend.IlpSolver;
import maxccut.cli.common.GraphOptions;
import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.run.handover.Strategies;
import maxccut.run.handover.Study;
import maxccut.run.handover.StudyPlan;
import maxccut.run.plan.MethodCatalog;
import maxccut.run.plan.MethodCatalog.MethodTerms;
import maxccut.run.plan.Request;
import maxccut.run.plan.Request.GraphSource;
import maxccut.run.plan.Request.Subject;
import maxccut.run.store.Lock;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Settings;
import maxccut.run.store.Times;
import maxccut.run.worker.Algorithm;
import maxccut.run.worker.Algorithm.Trait;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "handover",
    description = {
      "Studies when MOH, or another method, should hand over to LS, under one time budget for both.",
      "Started again, it does only the trials that are missing."
    },
    footer = {"", "Example:", "  maxccut handover --graphs G11,G22,my.csv -c 3 --time 2s"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class HandoverCommand implements Callable<Integer> {
  private static final int USUAL_SAMPLE = 2;

  @Spec private CommandSpec spec;

  @Option(
      names = "--sample",
      order = 1,
      paramLabel = "N",
      description =
          "G-set graphs to draw from each family for each c (default: " + USUAL_SAMPLE + ").")
  private @Nullable Integer sample;

  @Option(
      names = "--graphs",
      order = 2,
      paramLabel = "LIST",
      description = "G-set graphs, ranges and files in place of a sample, as in G1-G10,my.csv.")
  private List<String> graphs = new ArrayList<>();

  @Option(
      names = {"-c", "--colors"},
      order = 3,
      paramLabel = "C",
      split = ",",
      defaultValue = "2,3,4",
      description = "The numbers of colors (default: 2,3,4).")
  private List<Integer> colors;

  @Option(
      names = "--time",
      order = 4,
      paramLabel = "T",
      defaultValue = "10s",
      description = "The budget of the first method and LS together (default: ${DEFAULT-VALUE}).")
  private Duration time;

  @Option(
      names = "--at",
      order = 5,
      paramLabel = "PERCENT",
      split = ",",
      defaultValue = "10,25,50,75,90",
      description =
          "When the first method hands over, in percent of the budget (default: 10,25,50,75,90).")
  private List<Integer> percents;

  @Option(
      names = "--seeds",
      order = 6,
      paramLabel = "N",
      description = "Trials per instance, with seeds from --seed upwards (default: 3).")
  private int seeds = 3;

  @Option(
      names = "--seed",
      order = 7,
      paramLabel = "S",
      description = "The seed of the sample and of the first trials (default: 1).")
  private long seed = 1;

  @Option(
      names = "--first",
      order = 8,
      paramLabel = "METHOD",
      description =
          "The method that hands over: moh, solve, prove, ilp1 or a NAME of --method (default: moh).")
  private String first = Study.MOH_ALONE;

  @Mixin private MethodOptions methods;
  @Mixin private RunnerOptions runner;
  @Mixin private GraphOptions reading;

  @Option(
      names = "--out",
      order = 20,
      paramLabel = "DIR",
      defaultValue = "results/local/handover",
      description = "The study's folder (default: ${DEFAULT-VALUE}).")
  private Path root;

  @Override
  public Integer call() throws IOException {
    checkFlags();
    PrintWriter err = spec.commandLine().getErr();
    RunFolder folder = new RunFolder(root);
    List<Long> seedList = ExperimentOptions.seeds(seed, seeds);
    double budget = ExperimentOptions.seconds(time);
    MethodCatalog catalog =
        methods.catalog(new MethodTerms(budget, budget, budget, false, false), List.of(first), err);
    MethodSpec alone = catalog.methods().get(0);
    if (catalog.methods().size() > 1 || Algorithm.of(alone).has(Trait.BOUND_ONLY)) {
      throw new InputException(
          "--first takes one method that makes a coloring from nothing, not " + first);
    }
    Study.Rules rules = new Study.Rules(budget, percents, methods.engine(), alone.name());
    Request request =
        new Request(
            subjects(new GraphList(reading, folder, err)),
            Strategies.methods(rules, alone.algorithm()),
            catalog.calledPrograms(),
            seedList,
            settings(rules, methods.solver(catalog.methods(), folder, err)),
            null);
    StudyPlan plan = new StudyPlan(request, rules, folder, runner.redoesStarved());
    if (!runner.isDry()) {
      try (Lock unused = folder.lock()) {
        // The folder may have changed before we had the lock.
        plan = new StudyPlan(request, rules, folder, runner.redoesStarved());
        plan.store();
      } catch (IOException e) {
        throw InputException.of(root, e);
      }
    }
    List<Run> missing = plan.missingRuns();
    err.printf(
        "Trials to run: %d. They take up to %s.%n",
        plan.missingTrials(), Times.rough(Run.totalSeconds(missing), "CPU "));
    return runner.run(
        folder, missing, request.programs(), new ReportWriter(spec.commandLine().getOut(), err));
  }

  private static Settings settings(Study.Rules rules, @Nullable IlpSolver solver) {
    return new Settings(
        rules.budgetSeconds(),
        null,
        null,
        rules.engine(),
        solver == null ? null : solver.backend(),
        solver == null ? null : solver.version(),
        null);
  }

  private List<Subject> subjects(GraphList loader) throws IOException {
    List<GraphSource> given = loader.load(graphs);
    for (GraphSource source : given) {
      if (source.graph().model().isPresent()) {
        throw new InputException(
            source.origin()
                + ": this is a QUBO or Ising model, and the study's leads are percents of a cut; reproduce takes models");
      }
    }
    List<Subject> subjects = new ArrayList<>();
    for (int c : colors) {
      List<GraphSource> sources =
          graphs.isEmpty()
              ? loader.load(
                  GsetSample.draw(Objects.requireNonNullElse(sample, USUAL_SAMPLE), c, seed))
              : given;
      sources.forEach(source -> subjects.add(new Subject(source, c)));
    }
    return subjects;
  }

  private void checkFlags() {
    colors.forEach(Limits::checkColors);
    if (colors.isEmpty() || percents.isEmpty()) {
      throw new InputException("--colors and --at each need at least one entry");
    }
    if (percents.stream().anyMatch(percent -> percent < 1 || percent > 99)) {
      throw new InputException(
          "--at takes whole percents from 1 to 99; the first method alone always runs");
    }
    if (sample != null && !graphs.isEmpty()) {
      throw new InputException("handover takes either --sample or --graphs");
    }
    if (sample != null && sample < 1) {
      throw new InputException("--sample must be at least 1");
    }
    runner.check();
  }
}
