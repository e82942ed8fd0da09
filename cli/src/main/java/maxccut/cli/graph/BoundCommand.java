package maxccut.cli.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.LongRun;
import maxccut.cli.job.OutputFile;
import maxccut.cli.job.SideInput;
import maxccut.cli.job.Sidecar;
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
    name = "bound",
    description = {
      "Proves an upper bound on the value of every coloring.",
      "It stops early once more time would gain next to nothing. Ctrl-C ends it with the best bound"
          + " proved so far. 'maxccut verify --bound' checks the certificate."
    },
    footer = {"", "Example:", "  maxccut bound G22 -c 3 --time 10s -o certificate.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class BoundCommand extends BatchCommand {
  @Parameters(index = "1..*", paramLabel = "MORE", description = MORE_GRAPHS)
  private List<String> more = List.of();

  @Mixin private ColorsOption colors;
  @Mixin private AllowedOption allowed;

  @Option(
      names = "--time",
      order = 2,
      paramLabel = "T",
      description = "The time limit, as in 90, 0.5s, 30m or 2h (default: 60s).")
  private Duration time = DefaultLimits.BOUND;

  @Option(
      names = {"-o", "--output"},
      order = 3,
      paramLabel = "CERTIFICATE",
      description = "Write the proof to this JSON file, packed if it ends in .gz, .xz or .bz2.")
  private @Nullable Path outputFile;

  @Override
  List<String> moreGraphs() {
    return more;
  }

  @Override
  void checkFlags(boolean batch) {
    colors.check();
  }

  @Override
  List<SideInput> sideInputs() {
    return List.of(allowed.input());
  }

  @Override
  int handle(GraphJob job) throws IOException {
    OutputFile output = job.output(outputFile, Sidecar.CERTIFICATE);
    CutRequest request = CutRequest.of(allowed.restrict(colors.require(problemOf(job)), job));
    job.acceptInput();
    job.loadVectors();

    try (LongRun run = job.start(time, "computing a bound")) {
      CutResult result =
          CutService.bound(
              request, output.beforeWriting(job.graph().graph().edgeCount(), run.deadline()));
      run.endProgress();
      try {
        output.writeCertificate(result::writeCertificate, true);
      } finally {
        job.print(result);
      }
    }
    return 0;
  }
}
