package maxccut.cli.graph;

import java.util.OptionalInt;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import maxccut.io.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The number of colors, which only a QUBO or Ising model does without. A picocli mixin. */
final class ColorsOption {
  @Option(
      names = {"-c", "--colors"},
      order = 1,
      paramLabel = "C",
      description = "The number of colors, at least 2. A QUBO or Ising model needs none.")
  private @Nullable Integer count;

  int of(GraphFile graph) {
    return given(count, graph)
        .orElseThrow(
            () ->
                new InputException(
                    "Missing required option: '--colors=C', the number of colors, as in -c 2"));
  }

  /** Returns the number that the user gave, or that a model implies. */
  static OptionalInt given(@Nullable Integer count, GraphFile graph) {
    if (graph.model().isEmpty()) {
      return count == null ? OptionalInt.empty() : OptionalInt.of(Limits.checkColors(count));
    }
    if (count != null && count != 2) {
      throw new InputException(
          "the variables of a QUBO or Ising model have two values; leave out -c " + count);
    }
    return OptionalInt.of(2);
  }
}
