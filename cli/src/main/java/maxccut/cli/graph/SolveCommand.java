package maxccut.cli.graph;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import maxccut.cli.job.ColoringOutput;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.LongRun;
import maxccut.cli.job.OutputFile;
import maxccut.cli.job.Sidecar;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.Operation;
import maxccut.service.internal.ResultSheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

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
public final class SolveCommand extends ColoringCommand {

  @Option(
      names = "--trace",
      order = 10,
      paramLabel = "FILE",
      description = "Write the time and value of each improvement to this CSV file.")
  private @Nullable Path traceFile;

  SolveCommand() {
    super(Operation.SOLVE);
  }

  @Override
  int handle(GraphJob job) throws IOException {
    ColoringOutput coloringOutput = output.in(job);
    OutputFile traceOutput = job.output(traceFile, Sidecar.TRACE);
    CutRequest request = flags.request(job, start);
    try (LongRun run = flags.start(job)) {
      CutResult result = flags.run(request, run, run.deadline());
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
      out.write(
          ResultSheet.microseconds(point.seconds()) + "," + point.value().toPlainString() + "\n");
    }
  }
}
