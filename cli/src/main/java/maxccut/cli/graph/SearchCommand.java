package maxccut.cli.graph;

import java.util.List;
import maxccut.service.Operation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that gives one graph, or each of a batch, to an {@link Operation}. */
abstract class SearchCommand extends BatchCommand {

  static final String CERTIFICATE =
      "Write the proof to this JSON file, packed if it ends in .gz, .xz or .bz2.";

  @Parameters(
      index = "1..*",
      paramLabel = "MORE",
      description = "Further graphs or folders, which make this a batch.")
  private List<String> more = List.of();

  @Mixin final RequestFlags flags;

  SearchCommand(Operation operation) {
    flags = new RequestFlags(operation);
  }

  @Override
  final int threads() {
    return flags.threads();
  }

  @Override
  final List<String> moreGraphs() {
    return more;
  }

  @Override
  void checkFlags(boolean batch) {
    flags.check();
  }
}
