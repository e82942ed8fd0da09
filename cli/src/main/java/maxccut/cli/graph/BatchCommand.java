package maxccut.cli.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import maxccut.cli.job.Batch;
import maxccut.cli.job.GraphQueue;
import picocli.CommandLine.Option;

/** A command that also takes many files, a folder, or a file of many graphs. */
abstract class BatchCommand extends GraphCommand {

  @Option(
      names = "--batch",
      order = 91,
      description =
          "Print a line for each graph, as for many files, a folder or a file of many graphs, even if there is just one. The flags that name a graph's other files then name folders.")
  private boolean batch;

  /** Returns the arguments after the first that name graphs. */
  abstract List<String> moreGraphs();

  /** Refuses flags that are wrong whatever the graph, so that a batch says so once. */
  abstract void checkFlags(boolean batch);

  /** Returns the number of threads in all. */
  int threads() {
    return Runtime.getRuntime().availableProcessors();
  }

  final boolean isBatchAskedFor() {
    return batch;
  }

  @Override
  public final Integer call() throws IOException {
    List<String> arguments = new ArrayList<>(List.of(graphArgument()));
    arguments.addAll(moreGraphs());
    checkFlags(batch || arguments.size() > 1);
    try (GraphQueue queue = new GraphQueue(arguments, inputs())) {
      if (!batch && queue.isOneGraph()) {
        return handleAlone(queue.next());
      }
      checkFlags(true);
      return new Batch(queue, console(), guard(queue.allFiles()), this::handle).run(threads());
    }
  }
}
