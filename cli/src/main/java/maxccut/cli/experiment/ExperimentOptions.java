package maxccut.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import maxccut.backend.IlpSolver;
import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.run.plan.MethodCatalog;
import maxccut.run.plan.MethodCatalog.MethodTerms;
import maxccut.run.plan.Request;
import maxccut.run.plan.Request.GraphSource;
import maxccut.run.plan.Request.Subject;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.RunFolder;
import maxccut.run.store.Settings;
import maxccut.run.worker.Algorithm;
import maxccut.run.worker.Algorithm.Trait;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what an experiment consists of. A picocli mixin. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ExperimentOptions {
  /** More would take years, and are a slip for --seed. */
  private static final int MOST_SEEDS = 10_000;

  @Option(
      names = "--graphs",
      order = 1,
      paramLabel = "LIST",
      defaultValue = "all",
      description = "G-set graphs, ranges and files, as in G1-G10,G22,my.csv (default: all 71).")
  private List<String> graphs;

  @Option(
      names = {"-c", "--colors"},
      order = 2,
      paramLabel = "C",
      split = ",",
      defaultValue = "2,3,4",
      description = "The numbers of colors (default: 2,3,4).")
  private List<Integer> colors;

  @Option(
      names = "--runs",
      order = 3,
      paramLabel = "RUN",
      split = ",",
      defaultValue = "moh,ls,ilp",
      description =
          "The methods: moh, ls, ls_paper (LS with the paper's engine), ilp, solve, prove, bound, or a"
              + " NAME of --method. NAME+ls is LS from the result of any of them; one that needs a"
              + " start otherwise brings moh (default: moh,ls,ilp).")
  private List<String> runs;

  @Option(
      names = "--time",
      order = 4,
      paramLabel = "T",
      defaultValue = "30m",
      description = "The limit of each run (default: ${DEFAULT-VALUE}).")
  private Duration time;

  @Option(
      names = "--bound-time",
      order = 5,
      paramLabel = "T",
      description = "The limit of each bound run (default: that of --time).")
  private @Nullable Duration boundTime;

  @Option(
      names = "--ls-time",
      order = 5,
      paramLabel = "T",
      description = "The limit of each LS run (default: that of --time).")
  private @Nullable Duration lsTime;

  @Option(
      names = "--settle",
      order = 5,
      description =
          "Stop LS at its first flip, or once it has ruled out flips as large as the paper's largest.")
  private boolean settle;

  @Option(
      names = "--starts",
      order = 6,
      paramLabel = "DIR",
      description = "Colorings to start from in place of MOH's, named as in G22-c3.txt.")
  private @Nullable Path starts;

  @Option(
      names = "--seeds",
      order = 7,
      paramLabel = "N",
      description = "How many seeds each method runs with, from --seed upwards (default: 1).")
  private int seeds = 1;

  @Option(
      names = "--seed",
      order = 8,
      paramLabel = "S",
      description = "The first seed (default: 1).")
  private long seed = Settings.USUAL_SEED;

  Request request(GraphList loader, MethodOptions options, RunFolder folder, PrintWriter err)
      throws IOException {
    colors.forEach(Limits::checkColors);
    if (colors.isEmpty() || runs.isEmpty()) {
      throw new InputException("--colors and --runs each need at least one entry");
    }
    List<Long> seedList = seeds(seed, seeds);
    MethodTerms terms =
        new MethodTerms(
            seconds(time),
            seconds(Objects.requireNonNullElse(boundTime, time)),
            seconds(Objects.requireNonNullElse(lsTime, time)),
            starts != null,
            settle);
    MethodCatalog catalog = options.catalog(terms, runs, err);
    List<MethodSpec> methods = catalog.methods();
    checkFlagsApply(methods);
    List<Subject> subjects = new ArrayList<>();
    for (GraphSource source : loader.load(graphs)) {
      colorsOf(source, err).forEach(c -> subjects.add(new Subject(source, c)));
    }
    Settings settings = settings(terms, methods, options, options.solver(methods, folder, err));
    return new Request(subjects, methods, catalog.calledPrograms(), seedList, settings, starts);
  }

  private void checkFlagsApply(List<MethodSpec> methods) {
    if (starts != null && !hasStart(methods)) {
      throw new InputException("--starts is for the runs ls and ilp, and --runs has neither");
    }
    if (starts != null && !Files.isDirectory(starts)) {
      throw new InputException(starts + ": no such folder");
    }
    if (boundTime != null && !MethodOptions.any(methods, Trait.BOUND_ONLY)) {
      throw new InputException("--bound-time is for the run bound, and --runs does not have it");
    }
    if ((lsTime != null || settle) && !MethodOptions.any(methods, Trait.CLIMBS)) {
      throw new InputException("--ls-time and --settle are for LS, and --runs does not have it");
    }
  }

  private List<Integer> colorsOf(GraphSource source, PrintWriter err) {
    List<Integer> asked = colors.stream().distinct().toList();
    if (source.graph().model().isEmpty()) {
      return asked;
    }
    if (!asked.contains(2)) {
      throw new InputException(source.origin() + ": a model needs c = 2, and --colors lacks it");
    }
    if (asked.size() > 1) {
      err.println(source.origin() + ": a model runs with c = 2 only");
    }
    return List.of(2);
  }

  /** Fixes only the settings that bear on these methods. */
  private Settings settings(
      MethodTerms terms,
      List<MethodSpec> methods,
      MethodOptions options,
      @Nullable IlpSolver solver) {
    List<Algorithm> algorithms = methods.stream().map(Algorithm::of).toList();
    boolean searches = algorithms.stream().anyMatch(one -> !one.has(Trait.BOUND_ONLY));
    Settings settings =
        new Settings(
            searches ? Double.valueOf(terms.seconds()) : null,
            MethodOptions.any(methods, Trait.BOUND_ONLY)
                ? Double.valueOf(terms.boundSeconds())
                : null,
            searches ? Long.valueOf(seed) : null,
            algorithms.contains(Algorithm.LS) ? options.engine() : null,
            solver == null ? null : solver.backend(),
            solver == null ? null : solver.version(),
            hasStart(methods) ? startsName() : null);
    return MethodOptions.any(methods, Trait.CLIMBS)
        ? settings.withClimbs(terms.lsSeconds(), settle)
        : settings;
  }

  private static boolean hasStart(List<MethodSpec> methods) {
    return methods.stream().anyMatch(method -> method.name().equals(MethodCatalog.USUAL_START));
  }

  private String startsName() {
    return starts == null
        ? Settings.COMPUTED_STARTS
        : starts.toAbsolutePath().normalize().getFileName() + "/";
  }

  static List<Long> seeds(long first, int count) {
    if (count < 1 || count > MOST_SEEDS) {
      throw new InputException("--seeds is the number of seeds, from 1 to " + MOST_SEEDS);
    }
    return LongStream.range(0, count).mapToObj(i -> first + i).toList();
  }

  static double seconds(Duration limit) {
    if (limit.isZero()) {
      throw new InputException("the time limit of a run must be above 0");
    }
    return limit.toNanos() / 1e9;
  }
}
