package maxccut.cli.graph;

import java.nio.file.Path;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.SideInput;
import maxccut.cli.job.Sidecar;
import maxccut.io.InputException;
import maxccut.service.CutProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The file of allowed colors. A picocli mixin. */
final class AllowedOption {
  @Option(
      names = "--allowed",
      order = 80,
      paramLabel = "FILE",
      description =
          "Rows of a vertex and the colors that it may have, or of a model's variable and its value.")
  private @Nullable Path file;

  SideInput input() {
    return new SideInput(file, Sidecar.ALLOWED);
  }

  boolean isGiven() {
    return file != null;
  }

  CutProblem restrict(CutProblem problem, GraphJob job) {
    if (file == null) {
      return problem;
    }
    if (problem.isClustering() && problem.colors().isEmpty()) {
      throw new InputException("a clustering with --allowed needs -c, the number of colors");
    }
    return problem.withAllowed(job.allowed(file, problem));
  }
}
