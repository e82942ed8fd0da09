package maxccut.cli.graph;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import maxccut.bound.CheckedClaim;
import maxccut.bound.Checker;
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
      description = "A certificate written by 'maxccut prove' or 'maxccut bound'.")
  private @Nullable Path certificateFile;

  @Override
  public Integer call() {
    GraphFile graph = loadGraph();
    OptionalInt given = ColorsOption.given(colors, graph);
    Coloring coloring =
        coloringArgument == null ? null : loadColoring(coloringArgument, graph, given);
    CheckedClaim certificate = certificateFile == null ? null : read(certificateFile, graph);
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
      CheckedClaim certificate,
      GraphFile graph,
      OptionalInt given,
      @Nullable Coloring coloring,
      Printout outcome) {
    // A coloring may leave colors unused, but a bound for fewer than it uses says nothing of it.
    int used = coloring == null ? 2 : coloring.colorCount();
    int c = given.orElse(Math.max(used, certificate.colorCount()));
    if (!certificate.verdict().proved() || certificate.colorCount() != c) {
      String reason =
          certificate.verdict().proved()
              ? "the certificate is for c = " + certificate.colorCount() + ", not c = " + c
              : certificate.verdict().reason();
      outcome.add("status", "refused");
      return Failures.report(err(), certificateFile + ": " + reason, Failures.FAILED);
    }
    // Where weights are rounded, a claim has been widened for that; but not by every release.
    long bound =
        Math.max(certificate.upperBound() - graph.widenBound(0), certificate.provedBound());
    outcome.add("colors", c).addBound(bound);
    boolean optimal = false;
    if (coloring != null) {
      outcome.addGap(coloring, bound);
      optimal = graph.graph().value(coloring) == graph.widenBound(bound);
    }
    outcome.add("status", optimal ? "optimal" : "proved");
    return 0;
  }

  private static CheckedClaim read(Path file, GraphFile graph) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = CertificateFile.unpacked(raw)) {
      return Checker.check(graph.graph(), in, graph.decimals());
    } catch (IOException e) {
      throw InputException.of(file, e);
    } catch (IllegalArgumentException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }
}
