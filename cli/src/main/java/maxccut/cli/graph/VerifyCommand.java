package maxccut.cli.graph;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import maxccut.cli.common.Failures;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.LongRun;
import maxccut.cli.job.SideInput;
import maxccut.cli.job.Sidecar;
import maxccut.graph.Coloring;
import maxccut.io.Limits;
import maxccut.service.CutProblem;
import maxccut.service.CutResult;
import maxccut.service.CutService;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Computes a coloring's value, and checks the certificate of a bound.",
      "With both it prints the gap, and with neither the graph's size. The exit status is 1 if the"
          + " certificate does not prove its bound for this graph and c."
    },
    footer = {
      "",
      "Examples:",
      "  maxccut verify G22 coloring.txt",
      "  maxccut verify G22 coloring.txt -c 3 --bound certificate.json",
      "  maxccut verify graphs/ --coloring colorings/ --bound proofs/"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class VerifyCommand extends BatchCommand {
  @Parameters(
      index = "1..*",
      paramLabel = "COLORING",
      hideParamSyntax = true,
      description =
          "A coloring file, or - for standard input. With --batch, with --coloring or with more than two arguments, all arguments are graphs.")
  private List<String> more = List.of();

  @Option(
      names = "--coloring",
      order = 3,
      paramLabel = "COLORING",
      description = "The coloring, or for a batch the folder that -o has filled.")
  private @Nullable String coloringFlag;

  @Mixin private QuestionFlags question;

  @Option(
      names = {"-c", "--colors"},
      order = 1,
      paramLabel = "C",
      description = "The number of colors (default: the certificate's, or else the coloring's).")
  private @Nullable Integer colors;

  @Option(
      names = "--bound",
      order = 2,
      paramLabel = "CERTIFICATE",
      description = "A certificate written by 'maxccut prove' or 'maxccut bound'.")
  private @Nullable Path certificateFile;

  @Option(
      names = "--time",
      order = 4,
      paramLabel = "T",
      description =
          "The time limit for the certificate, as in 90, 0.5s, 30m or 2h (default: none).")
  private @Nullable Duration limit;

  @Override
  List<String> moreGraphs() {
    return endsInColoring() ? List.of() : more;
  }

  @Override
  void checkFlags(boolean batch) {
    if (colors != null) {
      Limits.checkColors(colors);
    }
  }

  /** It writes nothing, so there is nothing to guard. */
  @Override
  List<SideInput> sideInputs() {
    return List.of();
  }

  @Override
  int handle(GraphJob job) {
    CutProblem plain = problemOf(job);
    CutProblem problem = question.apply(colors == null ? plain : plain.withColors(colors), job);
    String argument = endsInColoring() ? more.get(0) : coloringFlag;
    Coloring coloring = argument == null ? null : job.coloring(argument, problem);
    Path certificate =
        certificateFile == null ? null : job.input(certificateFile, Sidecar.CERTIFICATE);
    try (LongRun run = job.start(limit, "checking")) {
      CutResult result =
          CutService.verify(problem, coloring, certificate, run.deadline(), run::show);
      run.endProgress();
      return report(job, result, certificate);
    }
  }

  private static int report(GraphJob job, CutResult result, @Nullable Path certificate) {
    job.acceptInput();
    result
        .refusal()
        .ifPresent(
            reason ->
                job.fail(
                    certificate
                        + ": "
                        + reason
                            .replace("give Java -Xmx", "set MAXCCUT_OPTS=-Xmx")
                            .replace("give Java more with -Xmx", "raise -Xmx in MAXCCUT_OPTS")));
    job.print(result);
    return result.refusal().isPresent() ? Failures.FAILED : 0;
  }

  private boolean endsInColoring() {
    return more.size() == 1 && coloringFlag == null && !isBatchAskedFor();
  }
}
