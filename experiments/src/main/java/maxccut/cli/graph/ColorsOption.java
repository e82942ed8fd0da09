package maxccut.cli.graph;

import maxccut.io.Limits;
import picocli.CommandLine.Option;

/** The required number of colors. A picocli mixin. */
final class ColorsOption {
  @Option(
      names = {"-c", "--colors"},
      order = 1,
      required = true,
      paramLabel = "C",
      description = "The number of colors, at least 2.")
  private int count;

  int checked() {
    return Limits.checkColors(count);
  }
}
