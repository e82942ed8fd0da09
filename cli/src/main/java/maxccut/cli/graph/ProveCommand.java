package maxccut.cli.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import maxccut.cli.job.ColoringFormat;
import maxccut.cli.job.ColoringOutput;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.LongRun;
import maxccut.cli.job.OutputFile;
import maxccut.cli.job.Sidecar;
import maxccut.io.InputException;
import maxccut.service.CutRequest;
import maxccut.service.CutResult;
import maxccut.service.Operation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "prove",
    description = {
      "Finds a best coloring, and proves that none is better.",
      "At the time limit, or on Ctrl-C, it gives the best coloring and a proved bound. 'maxccut verify --bound' checks the certificate."
    },
    footer = {
      "",
      "Examples:",
      "  maxccut prove G12 -c 3 -o coloring.txt --certificate proof.json.gz",
      "  maxccut prove cubic.g6 -c 2 --all --json"
    })
public final class ProveCommand extends ColoringCommand {

  @Option(names = "--certificate", order = 7, paramLabel = "FILE", description = CERTIFICATE)
  private @Nullable Path certificateFile;

  @Option(
      names = "--optima",
      order = 9,
      paramLabel = "FILE",
      description = "Write the optima to this CSV file, a row for each. It implies --all.")
  private @Nullable Path optimaFile;

  ProveCommand() {
    super(Operation.PROVE);
  }

  @Override
  int handle(GraphJob job) throws IOException {
    ColoringOutput coloringOutput = output.in(job);
    OutputFile proof = job.output(certificateFile, Sidecar.CERTIFICATE);
    OutputFile optima = job.output(optimaFile, Sidecar.OPTIMA);

    if (!optima.isWanted() && flags.given().containsKey("maxOptima")) {
      throw new InputException("--max-optima needs --optima FILE");
    }
    CutRequest plain = flags.request(job, start);
    CutRequest request =
        optima.isWanted()
            ? plain.withAllOptima()
            : flags.given().containsKey("all") ? plain.withAllOptima(0) : plain;
    AtomicReference<@Nullable CutResult> found = new AtomicReference<>();
    try (LongRun run = flags.start(job)) {
      List<String> failures = new ArrayList<>();
      try {
        if (proof.isWanted()) {
          proof.writeCertificate(
              out -> found.set(flags.run(request.withCertificate(out), run, run.deadline())),
              false);
        } else {
          found.set(flags.run(request, run, run.deadline()));
        }
      } catch (IOException e) {
        failures.add(String.valueOf(e.getMessage()));
      }
      // A certificate that cannot be written must not cost the coloring, nor go unmentioned.
      CutResult result = found.get();
      try {
        if (result != null) {
          try {
            coloringOutput.finish(result);
          } finally {
            optima.write(
                out -> ColoringFormat.writeRows(job.graph(), result.optimalColorings(), out));
          }
        }
      } catch (IOException e) {
        failures.add(String.valueOf(e.getMessage()));
      }
      if (!failures.isEmpty()) {
        throw new IOException(String.join("; ", failures));
      }
    }
    return 0;
  }
}
