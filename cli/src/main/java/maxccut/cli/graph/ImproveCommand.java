package maxccut.cli.graph;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import maxccut.cli.job.ColoringOutput;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.LongRun;
import maxccut.cli.job.SideInput;
import maxccut.cli.job.Sidecar;
import maxccut.kflip.Engine;
import maxccut.service.CutProblem;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.CutService;
import maxccut.service.internal.DefaultLimits;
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
  @Parameters(
      index = "1",
      paramLabel = "COLORING",
      description = "The coloring to start from, or - for standard input.")
  private String start;

  @Mixin private ColorsOption colors;
  @Mixin private AllowedOption allowed;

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

  @Mixin private ColoringFlags output;

  @Option(
      names = "--target",
      order = 9,
      paramLabel = "VALUE",
      description = "Stop at this value or objective, and report the time to it.")
  private @Nullable BigDecimal target;

  @Override
  List<SideInput> sideInputs() {
    return List.of(allowed.input(), new SideInput(start, Sidecar.COLORING));
  }

  @Override
  int handle(GraphJob job) throws IOException {
    checkThreads(threads);
    ColoringOutput coloringOutput = output.in(job);
    CutProblem problem = allowed.restrict(colors.require(problemOf(job)), job);
    CutRequest request = CutRequest.of(problem).withEngine(engine).withThreads(threads);
    request = maxK == null ? request : request.withMaxK(maxK);
    request = target == null ? request : request.withTarget(target);
    request = job.withStart(request, start);
    job.acceptInput();
    if (engine == Engine.PAPER && threads > 1) {
      job.note("the paper engine uses one thread");
    }

    Duration limit = time == null && maxK == null ? DefaultLimits.IMPROVE : time;
    try (LongRun run = job.start(limit, "searching")) {
      CutResult result = CutService.improve(request.withProgress(run::show), run.deadline());
      run.endProgress();
      coloringOutput.finish(result);
    }
    return 0;
  }
}
