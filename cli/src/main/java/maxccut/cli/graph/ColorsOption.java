package maxccut.cli.graph;

import maxccut.io.InputException;
import maxccut.io.Limits;
import maxccut.service.CutProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The number of colors, which only a model or a clustering does without. A picocli mixin. */
final class ColorsOption {
  @Option(
      names = {"-c", "--colors"},
      order = 1,
      paramLabel = "C",
      description =
          "The number of colors, at least 2. A QUBO or Ising model needs none, and for a clustering it is an optional upper limit.")
  private @Nullable Integer count;

  void check() {
    if (count != null) {
      Limits.checkColors(count);
    }
  }

  /** Returns the problem with the number that the user gave, and refuses if that is missing. */
  CutProblem require(CutProblem problem) {
    if (count != null) {
      return problem.withColors(count);
    }
    if (problem.colors().isEmpty() && !problem.isClustering()) {
      throw new InputException(
          "Missing required option: '--colors=C', the number of colors, as in -c 2");
    }
    return problem;
  }
}
