package maxccut.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import maxccut.cli.common.GraphOptions;
import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.kflip.Engine;
import maxccut.run.handover.Study;
import maxccut.run.handover.StudyPlan;
import maxccut.run.handover.StudyPlan.Subject;
import maxccut.run.handover.StudyRunner;
import maxccut.run.plan.Request;
import maxccut.run.store.Lock;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "handover",
    description = {
      "Studies when MOH should hand over to LS, under one time budget for both.",
      "Started again, it does only the trials that are missing."
    },
    footer = {"", "Example:", "  maxccut handover --graphs G11,G22,my.csv -c 3 --time 2s"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class HandoverCommand implements Callable<Integer> {
  private static final int USUAL_SAMPLE = 2;

  /** More would take years, and are a slip for --seed. */
  private static final int MOST_SEEDS = 10_000;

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
      description = "The budget of MOH and LS together (default: ${DEFAULT-VALUE}).")
  private Duration time;

  @Option(
      names = "--at",
      order = 5,
      paramLabel = "PERCENT",
      split = ",",
      defaultValue = "10,25,50,75,90",
      description = "When MOH hands over, in percent of the budget (default: 10,25,50,75,90).")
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
      names = "--engine",
      order = 8,
      paramLabel = "fast|paper",
      description = "The k-flip search of LS (default: fast).")
  private Engine engine = Engine.FAST;

  @Mixin private GraphOptions reading;

  @Option(
      names = "--out",
      order = 20,
      paramLabel = "DIR",
      defaultValue = "results/local/handover",
      description = "The study's folder (default: ${DEFAULT-VALUE}).")
  private Path root;

  @Option(
      names = "--jobs",
      order = 21,
      paramLabel = "N",
      description = "Trials at a time (default: one per processor).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--redo-starved",
      order = 22,
      description = "Repeat the trials that got clearly too little processor time.")
  private boolean redoStarved;

  @Option(names = "--dry-run", order = 23, description = "Only say how long it would take.")
  private boolean dryRun;

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkFlags();
    PrintWriter err = spec.commandLine().getErr();
    RunFolder folder = new RunFolder(root);
    Study.Rules rules = new Study.Rules(ExperimentOptions.seconds(time), percents, engine);
    List<Subject> subjects = subjects(new GraphList(reading, err));
    List<Long> seedList = LongStream.range(0, seeds).mapToObj(i -> seed + i).toList();
    Supplier<StudyPlan> plan = () -> StudyPlan.of(folder, rules, subjects, seedList, redoStarved);
    int missing = plan.get().missing().size();
    int threads = Math.max(1, Math.min(jobs, missing));
    err.printf(
        "Trials to run: %d. They take up to %s with %d at a time.%n",
        missing, Times.rough(missing * rules.trialSeconds() / threads), threads);
    if (dryRun) {
      return 0;
    }
    try (Lock lock = folder.tryLockStudy()) {
      if (lock == null) {
        throw new InputException(root + ": another handover command is at work there");
      }
      // The folder may have changed before we had the lock.
      new StudyRunner(folder, plan.get(), threads, err::println).run();
    } catch (IOException e) {
      throw InputException.of(root, e);
    }
    new ReportWriter(spec.commandLine().getOut(), err).study(folder, null);
    return 0;
  }

  private List<Subject> subjects(GraphList loader) throws IOException {
    List<Request.GraphSource> given = loader.load(graphs);
    List<Subject> subjects = new ArrayList<>();
    for (int c : colors) {
      List<Request.GraphSource> sources =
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
      throw new InputException("--at takes whole percents from 1 to 99; MOH alone always runs");
    }
    if (sample != null && !graphs.isEmpty()) {
      throw new InputException("handover takes either --sample or --graphs");
    }
    if (jobs < 1 || (sample != null && sample < 1)) {
      throw new InputException("--jobs and --sample must be at least 1");
    }
    if (seeds < 1 || seeds > MOST_SEEDS) {
      throw new InputException(
          "--seeds is the number of trials per instance, from 1 to " + MOST_SEEDS);
    }
  }
}
