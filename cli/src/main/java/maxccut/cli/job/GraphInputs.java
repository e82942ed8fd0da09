package maxccut.cli.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import maxccut.cli.common.GraphOptions;
import maxccut.io.GraphFile;
import maxccut.io.GraphFiles;
import maxccut.io.InputException;
import maxccut.io.ModelOptions;
import maxccut.io.ReadOptions;

/** Turns a GRAPH argument into the graphs that it stands for, under the flags for reading. */
public final class GraphInputs {
  private final GraphOptions flags;
  private final ReadOptions options;

  public GraphInputs(GraphOptions flags) {
    this.flags = flags;
    this.options = flags.readOptions();
  }

  /** Returns the argument as one graph. */
  public GraphInput whole(String argument) {
    return new GraphInput(argument, 0, notes -> flags.load(argument, notes));
  }

  /** Returns each graph of a file, lazily. A file that cannot be opened gives one that fails. */
  Stream<GraphInput> each(String argument) {
    boolean piped = argument.equals(GraphOptions.STANDARD_INPUT);
    if (!piped && (Files.notExists(Path.of(argument)) || Files.isDirectory(Path.of(argument)))) {
      return Stream.of(whole(argument));
    }
    String name = piped ? "standard input" : argument;
    try {
      return (piped
              ? GraphFiles.readEach(System.in, name, options, ModelOptions.defaults())
              : GraphFiles.readEach(Path.of(argument), options, ModelOptions.defaults()))
          .map(
              entry ->
                  new GraphInput(
                      argument,
                      entry.line(),
                      notes -> {
                        GraphFile graph = entry.read();
                        if (entry.line() == 0) {
                          notes.println(name + ": " + graph.summary());
                        }
                        return graph;
                      }));
    } catch (InputException e) {
      return Stream.of(failing(argument, e));
    }
  }

  static GraphInput failing(String argument, InputException cause) {
    return new GraphInput(
        argument,
        0,
        notes -> {
          throw cause;
        });
  }
}
