package maxccut.cli.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.LongRun;
import maxccut.cli.job.OutputFile;
import maxccut.cli.job.SideInput;
import maxccut.cli.job.Sidecar;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.Operation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bound",
    description = {
      "Proves an upper bound on the value of every coloring.",
      "It stops early once more time would gain next to nothing. Ctrl-C ends it with the best bound"
          + " proved so far. 'maxccut verify --bound' checks the certificate."
    },
    footer = {"", "Example:", "  maxccut bound G22 -c 3 --time 10s -o certificate.json"})
public final class BoundCommand extends SearchCommand {
  @Option(
      names = {"-o", "--output"},
      order = 3,
      paramLabel = "CERTIFICATE",
      description = CERTIFICATE)
  private @Nullable Path outputFile;

  BoundCommand() {
    super(Operation.BOUND);
  }

  @Override
  List<SideInput> sideInputs() {
    return flags.question.inputs(null);
  }

  @Override
  int handle(GraphJob job) throws IOException {
    OutputFile output = job.output(outputFile, Sidecar.CERTIFICATE);
    CutRequest request = flags.request(job, null);
    try (LongRun run = flags.start(job)) {
      CutResult result =
          flags.run(
              request, run, output.beforeWriting(job.graph().graph().edgeCount(), run.deadline()));
      try {
        output.writeCertificate(result::writeCertificate, true);
      } finally {
        job.print(result);
      }
    }
    return 0;
  }
}
