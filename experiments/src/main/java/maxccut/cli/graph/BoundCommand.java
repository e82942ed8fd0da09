package maxccut.cli.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import maxccut.bound.BoundResult;
import maxccut.bound.Certificate;
import maxccut.bound.CertificateFormat;
import maxccut.bound.UpperBounds;
import maxccut.io.GraphFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bound",
    description = {
      "Proves an upper bound on the value of every coloring.",
      "It stops early once more time would gain next to nothing. Ctrl-C ends it with the best bound"
          + " proved so far. 'maxccut verify --bound' checks the certificate."
    },
    footer = {"", "Example:", "  maxccut bound G22 -c 3 --time 10s -o certificate.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class BoundCommand extends GraphCommand {
  @Mixin private ColorsOption colors;

  @Option(
      names = "--time",
      order = 2,
      paramLabel = "T",
      description = "The time limit, as in 90, 0.5s, 30m or 2h (default: 60s).")
  private Duration time = Duration.ofSeconds(60);

  @Option(
      names = {"-o", "--output"},
      order = 3,
      paramLabel = "CERTIFICATE",
      description = "Write the proof to this JSON file, packed if it ends in .gz, .xz or .bz2.")
  private @Nullable Path outputFile;

  @Override
  public Integer call() throws IOException {

    OutputFile output = checkOutput(outputFile);
    GraphFile graph = loadGraph();
    int c = colors.of(graph);
    acceptInput();
    loadVectors();

    try (LongRun run = LongRun.start(err(), time, "computing a bound")) {
      BoundResult result = UpperBounds.compute(graph.graph(), c, run.deadline());
      run.endProgress();
      result.notice().ifPresent(err()::println);
      Printout outcome =
          new Printout(graph)
              .addBound(result.upperBound())
              .add("method", result.method())
              .addEnding(result.stopReason(), result.seconds());
      Certificate certificate =
          result.certificate().claiming(graph.widenBound(result.upperBound()));
      try {
        output.writeCertificate(
            out -> CertificateFormat.write(certificate, graph.decimals(), out), true);
      } finally {
        print(outcome);
      }
    }
    return 0;
  }
}
