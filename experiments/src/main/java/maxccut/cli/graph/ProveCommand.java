package maxccut.cli.graph;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import maxccut.bound.ProveOptions;
import maxccut.bound.ProveResult;
import maxccut.bound.Prover;
import maxccut.io.GraphFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prove",
    description = {
      "Finds a best coloring, and proves that none is better.",
      "At the time limit, or on Ctrl-C, it gives the best coloring and a proved bound. 'maxccut verify --bound' checks the certificate."
    },
    footer = {
      "",
      "Example:",
      "  maxccut prove G12 -c 3 -o coloring.txt --certificate proof.json.gz"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ProveCommand extends GraphCommand {
  @Mixin private ColorsOption colors;

  @Option(
      names = "--time",
      order = 2,
      paramLabel = "T",
      description = "The time limit, as in 90, 0.5s, 30m or 2h (default: 10m).")
  private Duration time = Duration.ofMinutes(10);

  @Option(
      names = "--threads",
      order = 3,
      paramLabel = "N",
      description = "Threads (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--seed",
      order = 4,
      paramLabel = "S",
      description = "The seed of all random choices (default: 1).")
  private long seed = 1;

  @Option(
      names = "--start",
      order = 5,
      paramLabel = "COLORING",
      description = "A coloring to start from, or - for standard input. The result is never worse.")
  private @Nullable String start;

  @Option(
      names = {"-o", "--output"},
      order = 6,
      paramLabel = "COLORING",
      description = "Write the best coloring to this file.")
  private @Nullable Path outputFile;

  @Option(
      names = "--certificate",
      order = 7,
      paramLabel = "FILE",
      description = "Write the proof to this JSON file, packed if it ends in .gz, .xz or .bz2.")
  private @Nullable Path certificateFile;

  private @Nullable ProveResult result;

  @Override
  public Integer call() throws IOException {
    ProveOptions plain = ProveOptions.defaults().withSeed(seed).withThreads(checkThreads(threads));
    OutputFile output = checkOutput(outputFile);
    OutputFile proof = checkSecondOutput(certificateFile, outputFile, start);
    GraphFile graph = loadGraph();
    int c = colors.of(graph);
    ProveOptions options =
        start == null ? plain : plain.withStart(loadColoring(start, graph, OptionalInt.of(c)));
    acceptInput();
    loadVectors();
    try (LongRun run = LongRun.start(err(), time, "searching")) {
      try {
        if (certificateFile == null) {
          prove(graph, c, options, run);
        }
        proof.writeCertificate(
            out ->
                prove(
                    graph,
                    c,
                    options.withCertificate(out, graph.decimals(), graph.widenBound(0)),
                    run),
            false);
      } finally {
        // A certificate that cannot be written must not cost the coloring.
        if (result != null) {
          Printout outcome =
              new Printout(graph)
                  .addValue(result.coloring())
                  .addBound(result.upperBound())
                  .addGap(result.coloring(), result.upperBound())
                  .add("nodes", result.nodes())
                  .addEnding(result.stopReason(), result.seconds());
          finish(outcome, output, coloringText(graph, result.coloring()));
        }
      }
    }
    return 0;
  }

  private void prove(GraphFile graph, int c, ProveOptions options, LongRun run) {
    result =
        Prover.prove(
            graph.graph(),
            c,
            options,
            run.deadline(),
            (value, bound) -> run.show(() -> describe(graph, value, bound)));
    run.endProgress();
  }

  private static String describe(GraphFile graph, long value, long bound) {
    BigDecimal limit = new Printout(graph).boundOf(bound);
    return "%s, bound %s, gap %s"
        .formatted(
            Printout.describe(graph, value),
            limit.toPlainString(),
            limit.subtract(Printout.valueOf(graph, value)).abs().toPlainString());
  }
}
