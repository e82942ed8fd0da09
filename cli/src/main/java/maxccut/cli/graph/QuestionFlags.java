package maxccut.cli.graph;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.SideInput;
import maxccut.cli.job.Sidecar;
import maxccut.io.InputException;
import maxccut.service.CutProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a coloring costs, and what it must obey. A picocli mixin. */
final class QuestionFlags {
  @Option(
      names = "--allowed",
      order = 80,
      paramLabel = "FILE",
      description =
          "Rows of a vertex and the colors that it may have, or of a model's variable and its value.")
  private @Nullable Path allowed;

  @Option(
      names = "--costs",
      order = 81,
      paramLabel = "FILE",
      description =
          "Rows of vertex,color,cost. The objective, to be small, is then the weight inside the classes plus the costs.")
  private @Nullable Path costs;

  @Option(
      names = "--equal-sizes",
      order = 82,
      description = "Keep the classes within one vertex of each other.")
  private boolean equalSizes;

  @Option(
      names = "--max-size",
      order = 83,
      paramLabel = "N",
      description = "Allow no class more than N vertices.")
  private @Nullable Integer maxSize;

  @Option(
      names = "--minimize",
      order = 84,
      description = "Ask for the least cut, which is then the objective.")
  private boolean minimize;

  @Option(
      names = "--resolution",
      order = 85,
      paramLabel = "R",
      description =
          "For --problem modularity. A higher one gives smaller communities (default: 1).")
  private @Nullable BigDecimal resolution;

  /** Returns the files that they name, and a start's if one is given. */
  List<SideInput> inputs(@Nullable String start) {
    return List.of(
        new SideInput(allowed, Sidecar.ALLOWED),
        new SideInput(costs, Sidecar.COSTS),
        new SideInput(start, Sidecar.COLORING));
  }

  /** Refuses a problem without a number of colors, if they depend on that. */
  void requireColors(CutProblem problem) {
    String flag =
        allowed != null
            ? "--allowed"
            : costs != null
                ? "--costs"
                : equalSizes ? "--equal-sizes" : maxSize != null ? "--max-size" : null;
    if (flag != null && problem.colors().isEmpty()) {
      throw new InputException(
          (problem.isClustering() ? "a clustering with " : "")
              + flag
              + " needs -c, the number of colors");
    }
  }

  CutProblem apply(CutProblem plain, GraphJob job) {
    if (plain.isClustering()) {
      requireColors(plain);
    }
    CutProblem problem = minimize ? plain.minimizing() : plain;
    problem = resolution == null ? problem : problem.withResolution(resolution);
    problem = equalSizes ? problem.withEqualSizes() : problem;
    problem = maxSize == null ? problem : problem.withMaxSize(maxSize);
    problem = allowed == null ? problem : problem.withAllowed(job.allowed(allowed, problem));
    return costs == null ? problem : problem.withCosts(job.costs(costs, problem));
  }
}
