package maxccut.cli.graph;

import java.io.IOException;
import java.util.List;
import maxccut.cli.job.ColoringOutput;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.LongRun;
import maxccut.cli.job.SideInput;
import maxccut.service.CutRequest;
import maxccut.service.Operation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin private final RequestFlags flags = new RequestFlags(Operation.IMPROVE);
  @Mixin private ColoringFlags output;

  @Override
  List<SideInput> sideInputs() {
    return flags.question.inputs(start);
  }

  @Override
  int handle(GraphJob job) throws IOException {
    flags.check();
    ColoringOutput coloringOutput = output.in(job);
    CutRequest request = flags.request(job, start);
    try (LongRun run = flags.start(job)) {
      coloringOutput.finish(flags.run(request, run, run.deadline()));
    }
    return 0;
  }
}
