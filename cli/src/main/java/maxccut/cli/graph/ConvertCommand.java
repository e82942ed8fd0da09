package maxccut.cli.graph;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.OutputFile;
import maxccut.cli.job.SideInput;
import maxccut.cli.job.Sidecar;
import maxccut.service.CutProblem;
import maxccut.service.CutResult;
import maxccut.service.CutService;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = {
      "Writes the canonical text of a graph or model, which certificates refer to.",
      "That is the line 'n m' and a line 'u v w' for each edge, all in integers. It also prints the"
          + " decimals and the margin that the checker maxccut-checker.jar must be given."
    },
    footer = {
      "",
      "Examples:",
      "  maxccut convert network.graphml -o graph.txt",
      "  maxccut convert model.txt --problem qubo > cut-form.txt"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ConvertCommand extends GraphCommand {
  @Option(
      names = {"-c", "--colors"},
      order = 1,
      paramLabel = "C",
      description =
          "The number of colors, on which the graph depends only with allowed colors, costs or sizes.")
  private @Nullable Integer colors;

  @Option(
      names = {"-o", "--output"},
      order = 2,
      paramLabel = "FILE",
      description = "Write the text to this file (default: standard output).")
  private @Nullable Path outputFile;

  @Option(
      names = "--bound",
      order = 3,
      paramLabel = "CERTIFICATE",
      description =
          "With limits on the sizes, the graph depends on the penalty in this certificate.")
  private @Nullable Path certificate;

  @Mixin private QuestionFlags question;

  @Override
  List<SideInput> sideInputs() {
    return Stream.concat(
            question.inputs(null).stream(),
            Stream.of(new SideInput(certificate, Sidecar.CERTIFICATE)))
        .toList();
  }

  @Override
  int handle(GraphJob job) throws IOException {
    boolean piped = outputFile == null || outputFile.toString().equals("-");
    OutputFile output = job.output(piped ? null : outputFile, Sidecar.COLORING);
    CutProblem plain = problemOf(job);
    CutProblem colored = colors == null ? plain : plain.withColors(colors);
    question.requireColors(colored);
    CutProblem problem = question.apply(colored, job);
    job.acceptInput();

    if (piped) {
      PrintWriter out = console().out();
      CutResult result = CutService.convert(problem, certificate, out);
      out.flush();
      job.print(result, console().err());
    } else {
      AtomicReference<CutResult> result = new AtomicReference<>();
      output.write(out -> result.set(CutService.convert(problem, certificate, out)));
      job.print(requireNonNull(result.get()));
    }
    return 0;
  }
}
