package maxccut.cli.graph;

import java.nio.file.Path;
import java.util.Objects;
import maxccut.cli.common.GraphOptions;
import maxccut.cli.job.ColoringFormat;
import maxccut.cli.job.ColoringOutput;
import maxccut.cli.job.GraphJob;
import maxccut.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the coloring goes, and in which format. A picocli mixin. */
final class ColoringFlags {
  @Option(
      names = {"-o", "--output"},
      order = 7,
      paramLabel = "FILE",
      description =
          "Write the best coloring to FILE. With -, it goes to standard output and the result to standard error.")
  private @Nullable Path file;

  @Option(
      names = "--output-format",
      order = 8,
      paramLabel = "text|csv|json|graphml",
      description = "The coloring's format (default: text). Without -o, this means -o -.")
  private @Nullable ColoringFormat format;

  void check(boolean batch) {
    if (batch && isPiped()) {
      throw new InputException(
          "a batch writes its colorings to a folder: give -o FOLDER, or find them in --json");
    }
  }

  ColoringOutput in(GraphJob job) {
    ColoringFormat chosen = Objects.requireNonNullElse(format, ColoringFormat.TEXT);
    return isPiped() ? ColoringOutput.piped(job, chosen) : ColoringOutput.to(file, job, chosen);
  }

  private boolean isPiped() {
    return file == null ? format != null : file.toString().equals(GraphOptions.STANDARD_INPUT);
  }
}
