package maxccut.cli.common;

import maxccut.io.ModelOptions;
import maxccut.io.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make a file a QUBO or Ising model. A picocli mixin. */
public final class ModelFlags {
  @Option(
      names = "--problem",
      order = 110,
      paramLabel = "qubo|ising",
      description =
          "Read the file as a model over 0/1 or over -1/+1 (default: a graph, unless the file says otherwise).")
  private @Nullable Problem problem;

  @Option(
      names = "--maximize",
      order = 111,
      description = "Maximize a model's objective (default: minimize).")
  private boolean maximize;

  @Option(
      names = "--symmetric",
      order = 112,
      description =
          "A model's entry off the diagonal stands for its mirror too, as in OR-Library and Biq Mac (default: it counts once).")
  private boolean symmetric;

  public ModelOptions options() {
    return new ModelOptions(problem, maximize, symmetric);
  }
}
