package maxccut.cli.common;

import java.math.BigDecimal;
import maxccut.io.InputException;
import maxccut.io.ModelOptions;
import maxccut.io.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make a file a QUBO or Ising model, or a graph to cluster. A picocli mixin. */
public final class ModelFlags {
  enum ProblemFlag {
    QUBO,
    ISING,
    CLUSTERING
  }

  @Option(
      names = "--problem",
      order = 110,
      paramLabel = "qubo|ising|clustering",
      description =
          "Read the file as a model over 0/1 or over -1/+1, or as a graph whose positive edges attract and whose negative ones repel (default: a graph to cut, unless the file says otherwise).")
  private @Nullable ProblemFlag problem;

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

  @Option(
      names = "--offset",
      order = 113,
      paramLabel = "NUMBER",
      description = "The constant in a model's objective (default: the file's, or 0).")
  private @Nullable BigDecimal offset;

  @Option(
      names = "--scale",
      order = 114,
      paramLabel = "NUMBER",
      description =
          "Multiply a model's entries and offset by this; -1 turns the sign convention (default: the file's, or 1).")
  private @Nullable BigDecimal scale;

  /** Returns how to read the file, for a command that does not cluster. */
  public ModelOptions options() {
    if (isClustering()) {
      throw new InputException(
          "--problem clustering works in solve, prove, improve, bound and verify, but not here");
    }
    return reading();
  }

  /** Returns how to read the file, for a command that also asks {@link #isClustering}. */
  public ModelOptions reading() {
    if (isClustering() && (maximize || symmetric)) {
      throw new InputException("--maximize and --symmetric are for models, not for clustering");
    }
    if (isClustering() && (offset != null || scale != null)) {
      throw new InputException("--offset and --scale are for models, not for clustering");
    }
    Problem kind = problem == null || isClustering() ? null : Problem.valueOf(problem.name());
    return new ModelOptions(kind, maximize, symmetric, offset, scale);
  }

  public boolean isClustering() {
    return problem == ProblemFlag.CLUSTERING;
  }
}
