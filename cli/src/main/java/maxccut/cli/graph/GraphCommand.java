package maxccut.cli.graph;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import maxccut.cli.common.GraphOptions;
import maxccut.cli.job.Console;
import maxccut.cli.job.GraphInput;
import maxccut.cli.job.GraphInputs;
import maxccut.cli.job.GraphJob;
import maxccut.cli.job.SideInput;
import maxccut.internal.FileGuard;
import maxccut.service.CutProblem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the commands on a graph share: the graph, how to read it, and how to print. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class GraphCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A graph file, a G-set name such as G22, or - for standard input.")
  private String graphArgument;

  @Option(names = "--json", order = 90, description = "Print the result as one JSON object.")
  private boolean json;

  @Mixin private GraphOptions graphOptions;

  /**
   * Works on one graph, and returns the exit status. It checks all its input, calls {@link
   * GraphJob#acceptInput}, and only then starts, so that a mistake costs no time and gets a single
   * line. In a batch it runs on several threads at once.
   */
  abstract int handle(GraphJob job) throws IOException;

  @Override
  public Integer call() throws IOException {
    return handleAlone(inputs().whole(graphArgument));
  }

  final int handleAlone(GraphInput input) throws IOException {
    return handle(GraphJob.alone(input, console(), guard(List.of(input.argument()))));
  }

  /** Returns the other files that the command reads, as the user named them. */
  abstract List<SideInput> sideInputs();

  /** Returns a guard that knows all that the command reads. */
  final FileGuard guard(List<String> graphs) {
    FileGuard guard = new FileGuard();
    graphs.forEach(graph -> guard.reads(SideInput.pathOf(graph), "the graph", ""));
    sideInputs().forEach(input -> input.enterIn(guard, graphs));
    return guard;
  }

  /** Reads the graph, and returns its problem without colors. */
  final CutProblem problemOf(GraphJob job) {
    return CutProblem.asRead(job.graph());
  }

  final void refuseClustering() {
    graphOptions.refuseClustering();
  }

  final String graphArgument() {
    return graphArgument;
  }

  final GraphInputs inputs() {
    return new GraphInputs(graphOptions);
  }

  final Console console() {
    return new Console(spec.commandLine().getOut(), spec.commandLine().getErr(), json);
  }
}
