package maxccut.cli.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import maxccut.heuristic.Moh;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import maxccut.jvm.Jvm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = {
      "Finds a good coloring from scratch.",
      "It uses the whole time unless the value is provably optimal. Ctrl-C ends it with the best so"
          + " far."
    },
    footer = {"", "Example:", "  maxccut solve G22 -c 3 --time 20s -o coloring.txt"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class SolveCommand extends GraphCommand {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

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

  @Override
  public Integer call() throws IOException {

    if (time != null && steps != null) {
      throw new InputException("give --time or --steps, not both");
    }
    SolveOptions options =
        SolveOptions.defaults().withSeed(seed).withThreads(checkThreads(threads));
    options = steps == null ? options : options.withSteps(steps);
    OutputFile output = checkOutput(outputFile);
    GraphFile graph = loadGraph();
    int c = colors.of(graph);
    acceptInput();
    if (method == Method.AUTO && !Jvm.loadVectorModule()) {
      err().println("this JVM has no Vector API, so annealing is slower");
    }

    Duration limit = time == null && steps == null ? DEFAULT_TIME : time;
    try (LongRun run = LongRun.start(err(), limit, "searching")) {
      SolveListener progress = value -> run.show(() -> Printout.describe(graph, value));
      SolveResult result =
          switch (method) {
            case AUTO -> Solver.solve(graph.graph(), c, options, run.deadline(), progress);
            case MOH -> Moh.solve(graph.graph(), c, options, run.deadline(), progress);
          };
      run.endProgress();
      Printout outcome =
          new Printout(graph)
              .addValue(result.coloring())
              .addCertifiedRadius(result.certifiedRadius())
              .addEnding(result.stopReason(), result.seconds());
      finish(outcome, output, coloringText(graph, result.coloring()));
    }
    return 0;
  }
}
