package maxccut.cli.graph;

import java.util.List;
import maxccut.cli.job.SideInput;
import maxccut.service.Operation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A search that may start from a coloring, and gives one. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class ColoringCommand extends SearchCommand {
  @Option(
      names = "--start",
      order = 5,
      paramLabel = "COLORING",
      description = "A coloring to start from, or - for standard input. The result is never worse.")
  @Nullable String start;

  @Mixin ColoringFlags output;

  ColoringCommand(Operation operation) {
    super(operation);
  }

  @Override
  final void checkFlags(boolean batch) {
    super.checkFlags(batch);
    output.check(batch);
  }

  @Override
  final List<SideInput> sideInputs() {
    return flags.question.inputs(start);
  }
}
