package maxccut.cli.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
      "  maxccut prove cubic.g6 -c 2 --json"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ProveCommand extends BatchCommand {
  @Parameters(index = "1..*", paramLabel = "MORE", description = MORE_GRAPHS)
  private List<String> more = List.of();

  @Mixin private ColorsOption colors;
  @Mixin private AllowedOption allowed;

  @Option(
      names = "--time",
      order = 2,
      paramLabel = "T",
      description = "The time limit, as in 90, 0.5s, 30m or 2h (default: 10m).")
  private Duration time = DefaultLimits.PROVE;

  @Option(
      names = "--threads",
      order = 3,
      paramLabel = "N",
      description = "Threads, which the graphs of a batch share (default: all cores).")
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
      names = "--gap",
      order = 5,
      paramLabel = "R",
      description =
          "Stop once the gap is at most this share of the value, such as 0.01 for 1%% (default: 0).")
  private double gap;

  @Mixin private ColoringFlags output;

  @Option(
      names = "--certificate",
      order = 7,
      paramLabel = "FILE",
      description = "Write the proof to this JSON file, packed if it ends in .gz, .xz or .bz2.")
  private @Nullable Path certificateFile;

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
    checkThreads(threads);
    if (!(0 <= gap && gap <= 1)) {
      throw new InputException("--gap must be from 0 to 1, such as 0.01 for 1%, not " + gap);
    }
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
    OutputFile proof = job.output(certificateFile, Sidecar.CERTIFICATE);
    CutProblem problem = allowed.restrict(colors.require(problemOf(job)), job);
    CutRequest plain =
        CutRequest.of(problem).withSeed(seed).withThreads(job.threads(threads)).withGap(gap);
    CutRequest request = start == null ? plain : job.withStart(plain, start);
    job.acceptInput();
    job.loadVectors();

    AtomicReference<@Nullable CutResult> found = new AtomicReference<>();
    try (LongRun run = job.start(time, "searching")) {
      List<String> failures = new ArrayList<>();
      try {
        if (proof.isWanted()) {
          proof.writeCertificate(out -> found.set(prove(request.withCertificate(out), run)), false);
        } else {
          found.set(prove(request, run));
        }
      } catch (IOException e) {
        failures.add(String.valueOf(e.getMessage()));
      }
      // A certificate that cannot be written must not cost the coloring, nor go unmentioned.
      CutResult result = found.get();
      try {
        if (result != null) {
          coloringOutput.finish(result);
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

  private static CutResult prove(CutRequest request, LongRun run) {
    CutResult result = CutService.prove(request.withProgress(run::show), run.deadline());
    run.endProgress();
    return result;
  }
}
