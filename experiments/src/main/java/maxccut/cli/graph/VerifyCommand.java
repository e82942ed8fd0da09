package maxccut.cli.graph;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import maxccut.bound.Certificate;
import maxccut.bound.CertificateFormat;
import maxccut.bound.Checker;
import maxccut.bound.Verdict;
import maxccut.cli.common.Failures;
import maxccut.graph.Coloring;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
      "  maxccut verify G22 coloring.txt -c 3 --bound certificate.json"
    })
public final class VerifyCommand extends GraphCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "COLORING",
      description = "A coloring file, or - for standard input.")
  private @Nullable String coloringArgument;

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
      description = "A certificate written by 'maxccut bound'.")
  private @Nullable Path certificateFile;

  @Override
  public Integer call() {
    GraphFile graph = loadGraph();
    OptionalInt given = ColorsOption.given(colors, graph);
    Coloring coloring =
        coloringArgument == null ? null : loadColoring(coloringArgument, graph, given);
    Certificate certificate = certificateFile == null ? null : read(certificateFile, graph);
    acceptInput();

    Printout outcome = new Printout(graph);
    if (coloring != null) {
      outcome.addValue(coloring);
      if (graph.model().isEmpty()) {
        int[] sizes = coloring.classSizes();
        outcome.add(
            "classSizes",
            sizes,
            Arrays.stream(sizes).mapToObj(Integer::toString).collect(joining(" ")));
      }
    } else if (certificate == null) {
      outcome.add("vertices", graph.graph().vertexCount()).add("edges", graph.graph().edgeCount());
    }
    int status = certificate == null ? 0 : check(certificate, graph, given, coloring, outcome);
    print(outcome);
    return status;
  }

  private int check(
      Certificate certificate,
      GraphFile graph,
      OptionalInt given,
      @Nullable Coloring coloring,
      Printout outcome) {
    // A coloring may leave colors unused, but a bound for fewer than it uses says nothing of it.
    int used = coloring == null ? 2 : coloring.colorCount();
    int c = given.orElse(Math.max(used, certificate.colorCount()));
    // Where weights are rounded, a claim has been widened for that; but not by every release.
    long bound = certificate.upperBound() - graph.widenBound(0);
    Verdict verdict = Checker.check(graph.graph(), c, certificate.claiming(bound));
    if (!verdict.proved() && bound < certificate.upperBound()) {
      bound = certificate.upperBound();
      verdict = Checker.check(graph.graph(), c, certificate);
    }
    if (!verdict.proved()) {
      outcome.add("status", "refused");
      return Failures.report(err(), certificateFile + ": " + verdict.reason(), Failures.FAILED);
    }
    outcome.add("colors", c).addBound(bound);
    boolean optimal = false;
    if (coloring != null) {
      outcome.addGap(coloring, bound);
      optimal = graph.graph().value(coloring) == graph.widenBound(bound);
    }
    outcome.add("status", optimal ? "optimal" : "proved");
    return 0;
  }

  private static Certificate read(Path file, GraphFile graph) {
    try (InputStream in = Files.newInputStream(file)) {
      return CertificateFormat.read(in, graph.decimals());
    } catch (IOException e) {
      throw InputException.of(file, e);
    } catch (IllegalArgumentException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }
}
