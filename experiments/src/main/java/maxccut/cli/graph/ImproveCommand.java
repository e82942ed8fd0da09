package maxccut.cli.graph;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import maxccut.graph.Coloring;
import maxccut.io.GraphFile;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.ClimbResult;
import maxccut.kflip.Engine;
import maxccut.kflip.Flip;
import maxccut.kflip.HillClimbing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "improve",
    description = {
      "Improves a coloring by exact k-flip local search.",
      "It recolors up to k vertices at a time, raises k whenever no such flip improves, and reports"
          + " the largest k that it has ruled out. Ctrl-C ends it with the best so far."
    },
    footer = {"", "Example:", "  maxccut improve G22 start.txt -c 3 --time 10s -o better.txt"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ImproveCommand extends GraphCommand {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(60);

  record FlipEntry(int k, BigDecimal gain, BigDecimal seconds) {}

  @Parameters(
      index = "1",
      paramLabel = "COLORING",
      description = "The coloring to start from, or - for standard input.")
  private String start;

  @Mixin private ColorsOption colors;

  @Option(
      names = "--max-k",
      order = 2,
      paramLabel = "K",
      description = "Stop once no flip of up to K vertices improves.")
  private @Nullable Integer maxK;

  @Option(
      names = "--time",
      order = 3,
      paramLabel = "T",
      description = "The time limit, as in 90, 0.5s, 30m or 2h (default: 60s; none with --max-k).")
  private @Nullable Duration time;

  @Option(
      names = "--engine",
      order = 4,
      paramLabel = "fast|paper",
      description = "The search: ours, or the paper's algorithm (default: fast).")
  private Engine engine = Engine.FAST;

  @Option(
      names = "--threads",
      order = 5,
      paramLabel = "N",
      description = "Threads for the fast engine (default: 1).")
  private int threads = 1;

  @Option(
      names = {"-o", "--output"},
      order = 6,
      paramLabel = "FILE",
      description = "Write the best coloring to FILE.")
  private @Nullable Path outputFile;

  @Override
  public Integer call() throws IOException {

    ClimbOptions options =
        ClimbOptions.defaults()
            .withEngine(engine)
            .withThreads(checkThreads(threads))
            .withMaxK(maxK == null ? Integer.MAX_VALUE : maxK);
    OutputFile output = checkOutput(outputFile);
    GraphFile graph = loadGraph();
    int c = colors.of(graph);
    Coloring coloring = loadColoring(start, graph, OptionalInt.of(c));
    acceptInput();
    if (engine == Engine.PAPER && threads > 1) {
      err().println("the paper engine uses one thread");
    }

    Duration limit = time == null && maxK == null ? DEFAULT_TIME : time;
    try (LongRun run = LongRun.start(err(), limit, "searching")) {
      ClimbResult result =
          HillClimbing.improve(
              graph.graph(), coloring, options, run.deadline(), progress(run, graph));
      run.endProgress();
      finish(outcome(result, coloring, graph), output, coloringText(graph, result.coloring()));
    }
    return 0;
  }

  private static ClimbListener progress(LongRun run, GraphFile graph) {
    return new ClimbListener() {
      @Override
      public void flipped(Flip flip, long value) {
        progressed(1, 0, value);
      }

      @Override
      public void progressed(int k, double shareOfRoots, long value) {
        run.show(
            () ->
                "k = %s, %s%% of roots done, %s"
                    .formatted(k, (int) (100 * shareOfRoots), Printout.describe(graph, value)));
      }
    };
  }

  private static Printout outcome(ClimbResult result, Coloring start, GraphFile graph) {
    List<FlipEntry> flips =
        result.flips().stream()
            .map(
                f ->
                    new FlipEntry(
                        f.k(), graph.toUserUnits(f.gain()), Printout.seconds(f.seconds())))
            .toList();
    int largest = flips.stream().mapToInt(FlipEntry::k).max().orElse(0);
    String gain = graph.format(result.value() - result.startValue());
    String summary =
        flips.isEmpty()
            ? "0"
            : "%s (gain %s, largest k = %s)".formatted(flips.size(), gain, largest);
    return new Printout(graph)
        .addValue(result.coloring())
        .addStartValue(start)
        .add("flips", flips, summary)
        .addCertifiedRadius(result.certifiedRadius())
        .addEnding(result.stopReason(), result.seconds());
  }
}
