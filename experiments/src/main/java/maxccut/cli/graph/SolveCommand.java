package maxccut.cli.graph;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import maxccut.graph.Coloring;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.SolveTrace;
import maxccut.heuristic.Solver;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = {
      "Finds a good coloring, from scratch or from a start.",
      "It uses the whole time unless the value is provably optimal. Ctrl-C ends it with the best so"
          + " far."
    },
    footer = {"", "Example:", "  maxccut solve G22 -c 3 --time 20s -o coloring.txt"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class SolveCommand extends GraphCommand {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);
  private static final int LARGEST_EXPONENT = 2000;

  enum Method {
    AUTO,
    MOH
  }

  @Mixin private ColorsOption colors;

  @Option(
      names = "--time",
      order = 2,
      paramLabel = "T",
      description = "The time limit, as in 90, 0.5s, 30m or 2h (default: 10s).")
  private @Nullable Duration time;

  @Option(
      names = "--steps",
      order = 3,
      paramLabel = "N",
      description = "Limit the work instead of the time: a seed then always gives one coloring.")
  private @Nullable Long steps;

  @Option(
      names = "--seed",
      order = 4,
      paramLabel = "S",
      description = "The seed of all random choices (default: 1).")
  private long seed = 1;

  @Option(
      names = "--threads",
      order = 5,
      paramLabel = "N",
      description = "Threads (default: all cores; moh uses one).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--method",
      order = 6,
      paramLabel = "auto|moh",
      description = "Annealing with exact search, or the paper's heuristic MOH (default: auto).")
  private Method method = Method.AUTO;

  @Option(
      names = {"-o", "--output"},
      order = 7,
      paramLabel = "FILE",
      description = "Write the best coloring to FILE.")
  private @Nullable Path outputFile;

  @Option(
      names = "--start",
      order = 8,
      paramLabel = "COLORING",
      description = "A coloring to start from, or - for standard input. The result is never worse.")
  private @Nullable String start;

  @Option(
      names = "--target",
      order = 9,
      paramLabel = "VALUE",
      description = "Stop at this value or objective, and report the time to it.")
  private @Nullable BigDecimal target;

  @Option(
      names = "--trace",
      order = 10,
      paramLabel = "FILE",
      description = "Write the time and value of each improvement to this CSV file.")
  private @Nullable Path traceFile;

  @Override
  public Integer call() throws IOException {
    if (target != null && Math.abs((long) target.scale()) > LARGEST_EXPONENT) {
      throw new InputException("--target is out of range");
    }

    if (time != null && steps != null) {
      throw new InputException("give --time or --steps, not both");
    }
    SolveOptions options =
        SolveOptions.defaults().withSeed(seed).withThreads(checkThreads(threads));
    options = steps == null ? options : options.withSteps(steps);
    OutputFile output = checkOutput(outputFile);
    OutputFile traceOutput = checkSecondOutput(traceFile, outputFile, start);
    GraphFile graph = loadGraph();
    int c = colors.of(graph);
    Coloring given = start == null ? null : loadColoring(start, graph, OptionalInt.of(c));
    options = given == null ? options : options.withStart(given);
    options = target == null ? options : options.withTarget(graph.valueReaching(target));
    acceptInput();
    if (method == Method.AUTO) {
      loadVectors();
    }

    Duration limit = time == null && steps == null ? DEFAULT_TIME : time;
    try (LongRun run = LongRun.start(err(), limit, "searching")) {
      SolveTrace trace = new SolveTrace();
      SolveListener progress =
          value -> {
            trace.improved(value);
            run.show(() -> Printout.describe(graph, value));
          };
      SolveResult result =
          switch (method) {
            case AUTO -> Solver.solve(graph.graph(), c, options, run.deadline(), progress);
            case MOH -> Moh.solve(graph.graph(), c, options, run.deadline(), progress);
          };
      run.endProgress();
      Printout outcome = new Printout(graph).addValue(result.coloring());
      Optional.ofNullable(given).ifPresent(outcome::addStartValue);
      if (target != null) {
        trace
            .secondsTo(graph.valueReaching(target))
            .ifPresent(seconds -> outcome.add("secondsToTarget", Printout.seconds(seconds)));
      }
      outcome
          .addCertifiedRadius(result.certifiedRadius())
          .addEnding(result.stopReason(), result.seconds());
      try {
        finish(outcome, output, coloringText(graph, result.coloring()));
      } finally {
        traceOutput.write(out -> write(trace, graph, out));
      }
    }
    return 0;
  }

  private static void write(SolveTrace trace, GraphFile graph, Writer out) throws IOException {
    out.write(graph.model().isEmpty() ? "seconds,value\n" : "seconds,objective\n");
    for (SolveTrace.Improvement found : trace.improvements()) {
      out.write(
          Printout.seconds(found.seconds())
              + ","
              + Printout.valueOf(graph, found.value()).toPlainString()
              + "\n");
    }
  }
}
