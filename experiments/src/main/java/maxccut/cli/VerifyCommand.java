package maxccut.cli;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.OptionalInt;
import maxccut.graph.Coloring;
import maxccut.io.GraphFile;
import maxccut.io.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Computes a coloring's value.",
    footer = {"", "Example:", "  maxccut verify G22 coloring.txt"})
final class VerifyCommand extends GraphCommand {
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
      description = "The number of colors (default: the coloring's).")
  private @Nullable Integer colors;

  @Override
  public Integer call() {
    OptionalInt given =
        colors == null ? OptionalInt.empty() : OptionalInt.of(Limits.checkColors(colors));
    GraphFile graph = loadGraph();
    Coloring coloring =
        coloringArgument == null ? null : loadColoring(coloringArgument, graph, given);
    acceptInput();

    Outcome outcome = new Outcome(graph);
    if (coloring != null) {
      int[] sizes = coloring.classSizes();
      outcome.addWeight("value", graph.graph().value(coloring));
      outcome.add(
          "classSizes",
          sizes,
          Arrays.stream(sizes).mapToObj(Integer::toString).collect(joining(" ")));
    } else {
      outcome.add("vertices", graph.graph().vertexCount()).add("edges", graph.graph().edgeCount());
    }
    print(outcome);
    return 0;
  }
}
