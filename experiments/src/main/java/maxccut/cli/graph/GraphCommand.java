package maxccut.cli.graph;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import maxccut.cli.common.GraphOptions;
import maxccut.cli.common.ModelFlags;
import maxccut.graph.Coloring;
import maxccut.internal.AtomicFile;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;
import maxccut.io.InputException;
import maxccut.jvm.Jvm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * What the commands on one graph share. Each checks all its input, calls {@link #acceptInput}, and
 * only then starts its work, so that a mistake costs no time and gets a single line.
 */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class GraphCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 4096;

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A graph file, a G-set name such as G22, or - for standard input.")
  private String graphArgument;

  @Option(names = "--json", order = 90, description = "Print the result as one JSON object.")
  private boolean json;

  @Mixin private GraphOptions graphOptions;
  @Mixin private ModelFlags modelFlags;

  private final StringWriter inputNotes = new StringWriter();

  final GraphFile loadGraph() {
    return graphOptions.load(graphArgument, modelFlags.options(), new PrintWriter(inputNotes));
  }

  final Coloring loadColoring(String argument, GraphFile graph, OptionalInt colorCount) {
    boolean piped = argument.equals(GraphOptions.STANDARD_INPUT);
    if (piped && argument.equals(graphArgument)) {
      throw new InputException("standard input can hold the graph or the coloring, but not both");
    }
    String name = piped ? "standard input" : argument;
    Consumer<String> notes = note -> new PrintWriter(inputNotes).println(name + ": " + note);
    return piped
        ? ColoringFiles.read(System.in, name, graph, colorCount, notes)
        : ColoringFiles.read(Path.of(argument), graph, colorCount, notes);
  }

  /** Returns an output that can be written and is not the graph's own file. */
  final OutputFile checkOutput(@Nullable Path file) throws IOException {
    OutputFile output = OutputFile.check(file);
    if (file != null && Files.exists(file) && isSameFile(file, Path.of(graphArgument))) {
      throw new InputException(file + ": writing it would overwrite the graph");
    }
    return output;
  }

  /** Returns an output that is neither the command's other one nor its start. */
  final OutputFile checkSecondOutput(
      @Nullable Path file, @Nullable Path otherOutput, @Nullable String start) throws IOException {
    if (file != null
        && ((start != null && isSameFile(file, Path.of(start)))
            || (otherOutput != null && isSameFile(file, otherOutput)))) {
      throw new InputException(file + ": this output needs a file of its own");
    }
    return checkOutput(file);
  }

  private static boolean isSameFile(Path one, Path other) throws IOException {
    if (Files.exists(one) && Files.exists(other)) {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    }
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  static int checkThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    return threads;
  }

  /** Says what was read. */
  final void acceptInput() {
    err().print(inputNotes);
    err().flush();
  }

  final void loadVectors() {
    if (!Jvm.loadVectorModule()) {
      err().println("this JVM has no Vector API, so the search is slower");
    }
  }

  /** Writes the file, and prints the result even if that fails. */
  final void finish(Printout outcome, OutputFile output, AtomicFile.Content content)
      throws IOException {
    try {
      output.write(content);
    } finally {
      print(outcome);
    }
  }

  static AtomicFile.Content coloringText(GraphFile graph, Coloring coloring) {
    return out -> out.write(ColoringFiles.text(graph, coloring));
  }

  final void print(Printout outcome) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(json ? outcome.toJson() : outcome.toText());
    out.flush();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
