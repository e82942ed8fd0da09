package maxccut.cli.experiment;

import static maxccut.run.store.RunKind.BOUND;
import static maxccut.run.store.RunKind.ILP1;
import static maxccut.run.store.RunKind.ILP2;
import static maxccut.run.store.RunKind.LS;
import static maxccut.run.store.RunKind.MOH;
import static maxccut.run.store.RunKind.SOLVE;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import maxccut.backend.Backend;
import maxccut.backend.IlpSolver;
import maxccut.cli.common.GraphOptions;
import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.kflip.Engine;
import maxccut.run.plan.Request;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunKind;
import maxccut.run.store.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what an experiment consists of. A picocli mixin. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ExperimentOptions {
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
          "Any of moh, ls, ls_paper (LS with the paper's engine), ilp, solve and bound; a run that"
              + " needs a start brings moh (default: moh,ls,ilp).")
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
      names = "--starts",
      order = 6,
      paramLabel = "DIR",
      description = "Colorings to start from in place of MOH's, named as in G22-c3.txt.")
  private @Nullable Path starts;

  @Option(
      names = "--engine",
      order = 7,
      paramLabel = "fast|paper",
      description = "The k-flip search of LS (default: fast).")
  private Engine engine = Engine.FAST;

  @Option(
      names = "--backend",
      order = 8,
      paramLabel = "auto|gurobi|cpsat|scip",
      description =
          "The ILP solver (default: the folder's; in a new one Gurobi if it has a license, else CP-SAT).")
  private Backend backend = Backend.AUTO;

  @Option(names = "--seed", order = 9, paramLabel = "S", description = "The seed (default: 1).")
  private long seed = 1;

  Request request(GraphOptions reading, RunFolder folder, PrintWriter err) throws IOException {
    Set<RunKind> kinds = kinds();
    colors.forEach(Limits::checkColors);
    if (colors.isEmpty() || kinds.isEmpty()) {
      throw new InputException("--colors and --runs each need at least one entry");
    }

    if (starts != null && !kinds.contains(MOH)) {
      throw new InputException("--starts is for the runs ls and ilp, and --runs has neither");
    }
    if (starts != null && !Files.isDirectory(starts)) {
      throw new InputException(starts + ": no such folder");
    }
    if (boundTime != null && !kinds.contains(BOUND)) {
      throw new InputException("--bound-time is for the run bound, and --runs does not have it");
    }
    List<Request.GraphSource> sources = new GraphList(reading, err).load(graphs);
    return new Request(
        sources, colors.stream().distinct().toList(), kinds, settings(kinds, folder, err), starts);
  }

  private Set<RunKind> kinds() {
    Set<RunKind> kinds = EnumSet.noneOf(RunKind.class);
    for (String run : runs) {
      kinds.addAll(
          switch (run.strip().toLowerCase(Locale.ROOT)) {
            case "moh" -> Set.of(MOH);
            case "ls" -> Set.of(MOH, LS);
            case "ls_paper" -> Set.of(MOH, RunKind.LS_PAPER);
            case "ilp" -> Set.of(MOH, ILP1, ILP2);
            case "solve" -> Set.of(SOLVE);
            case "bound" -> Set.of(BOUND);
            default ->
                throw new InputException(
                    "--runs: '" + run + "' is none of moh, ls, ls_paper, ilp, solve and bound");
          });
    }
    return kinds;
  }

  private Settings settings(Set<RunKind> kinds, RunFolder folder, PrintWriter err) {
    boolean searches = kinds.contains(MOH) || kinds.contains(SOLVE);
    IlpSolver solver =
        kinds.contains(ILP1)
            ? IlpSolver.open(backend == Backend.AUTO ? folder.backend().orElse(backend) : backend)
            : null;
    if (solver != null) {
      // The seat is for a worker.
      solver.close();
      solver.notice().ifPresent(err::println);
    }
    return new Settings(
        searches ? seconds(time) : null,
        kinds.contains(BOUND) ? seconds(Objects.requireNonNullElse(boundTime, time)) : null,
        searches ? Long.valueOf(seed) : null,
        kinds.contains(LS) ? engine : null,
        solver == null ? null : solver.backend(),
        solver == null ? null : solver.version(),
        kinds.contains(MOH) ? startsName() : null);
  }

  private String startsName() {
    return starts == null
        ? Settings.COMPUTED_STARTS
        : starts.toAbsolutePath().normalize().getFileName() + "/";
  }

  static Double seconds(Duration limit) {
    if (limit.isZero()) {
      throw new InputException("the time limit of a run must be above 0");
    }
    return limit.toNanos() / 1e9;
  }
}
