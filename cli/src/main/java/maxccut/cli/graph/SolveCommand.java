package maxccut.cli.graph;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import maxccut.cli.job.ColoringOutput;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.LongRun;
import maxccut.cli.job.OutputFile;
import maxccut.cli.job.SideInput;
import maxccut.cli.job.Sidecar;
import maxccut.io.InputException;
import maxccut.service.CutProblem;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.CutService;
import maxccut.service.internal.DefaultLimits;
import maxccut.service.internal.ResultSheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = {
      "Finds a good coloring, from scratch or from a start.",
      "It uses the whole time unless the value is provably optimal. Ctrl-C ends it with the best so"
          + " far."
    },
    footer = {
      "",
      "Examples:",
      "  maxccut solve G22 -c 3 --time 20s -o coloring.txt",
      "  maxccut solve graphs/ -c 3 --time 1s -o colorings/",
      "  maxccut solve ratings.csv --problem clustering"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class SolveCommand extends BatchCommand {
  enum Method {
    AUTO,
    MOH
  }

  @Parameters(index = "1..*", paramLabel = "MORE", description = MORE_GRAPHS)
  private List<String> more = List.of();

  @Mixin private ColorsOption colors;
  @Mixin private AllowedOption allowed;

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
      description =
          "Threads, which the graphs of a batch share (default: all cores; moh uses one).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--method",
      order = 6,
      paramLabel = "auto|moh",
      description = "Annealing with exact search, or the paper's heuristic MOH (default: auto).")
  private Method method = Method.AUTO;

  @Mixin private ColoringFlags output;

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
  int threads() {
    return threads;
  }

  @Override
  List<String> moreGraphs() {
    return more;
  }

  @Override
  void checkFlags(boolean batch) {
    if (time != null && steps != null) {
      throw new InputException("give --time or --steps, not both");
    }
    checkThreads(threads);
    colors.check();
    output.check(batch);
  }

  @Override
  List<SideInput> sideInputs() {
    return List.of(allowed.input(), new SideInput(start, Sidecar.COLORING));
  }

  @Override
  int handle(GraphJob job) throws IOException {
    ColoringOutput coloringOutput = output.in(job);
    OutputFile traceOutput = job.output(traceFile, Sidecar.TRACE);
    CutProblem problem = allowed.restrict(colors.require(problemOf(job)), job);
    CutRequest request = CutRequest.of(problem).withSeed(seed).withThreads(job.threads(threads));
    request = start == null ? request : job.withStart(request, start);
    request = steps == null ? request : request.withSteps(steps);
    request = target == null ? request : request.withTarget(target);
    request = method == Method.AUTO ? request : request.withMoh();
    job.acceptInput();
    if (method == Method.AUTO) {
      job.loadVectors();
    }

    Duration limit = time == null && steps == null ? DefaultLimits.SOLVE : time;
    try (LongRun run = job.start(limit, "searching")) {
      CutResult result = CutService.solve(request.withProgress(run::show), run.deadline());
      run.endProgress();
      try {
        coloringOutput.finish(result);
      } finally {
        traceOutput.write(out -> writeTrace(result, out));
      }
    }
    return 0;
  }

  private static void writeTrace(CutResult result, Writer out) throws IOException {
    out.write(result.fields().containsKey("value") ? "seconds,value\n" : "seconds,objective\n");
    for (CutResult.TracePoint point : result.trace()) {
      out.write(ResultSheet.seconds(point.seconds()) + "," + point.value().toPlainString() + "\n");
    }
  }
}
