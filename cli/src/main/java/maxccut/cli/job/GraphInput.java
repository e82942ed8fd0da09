package maxccut.cli.job;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Function;
import maxccut.cli.common.GraphOptions;
import maxccut.io.GraphFile;

/**
 * A graph that is yet to be read.
 *
 * @param argument its file, its G-set name, or {@code -}
 * @param line its line in a file of many graphs, and otherwise 0
 * @param reader reads it, and says on the writer what was read
 */
public record GraphInput(String argument, long line, Function<PrintWriter, GraphFile> reader) {
  /** Returns what a batch's line calls it. */
  String label() {
    return line == 0 ? argument : argument + ":" + line;
  }

  /** Returns how the names of its other files begin. */
  String stem() {
    return line == 0 ? stemOf(argument) : stemOf(argument) + "." + line;
  }

  static String stemOf(String argument) {
    return argument.equals(GraphOptions.STANDARD_INPUT)
        ? "stdin"
        : String.valueOf(Path.of(argument).getFileName());
  }
}
