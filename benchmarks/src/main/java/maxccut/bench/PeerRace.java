package maxccut.bench;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Subprocess;
import maxccut.bench.support.Table;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import maxccut.io.GraphFiles;
import maxccut.report.data.Bundled;
import org.jspecify.annotations.Nullable;

/** Sets the solver against the heuristics of others, for c = 2. */
final class PeerRace {
  private static final int SEEDS = 3;

  /** A run that has not reached the value after this multiple of the peer's time gives up. */
  private static final int PATIENCE = 3;

  private PeerRace() {}

  /** Compares the values at equal time with those of MQLib's two best tabu searches for QUBOs. */
  static void againstMqLib(Bench flags, List<Instance> instances) throws IOException {
    double seconds = requireNonNullElse(flags.seconds, 10.0);
    Table table =
        new Table(
            "Values after %s s, medians of %d, renumbered".formatted(seconds, SEEDS),
            "Graph",
            "solve",
            "PALUBECKIS2004bMST2",
            "GLOVER2010");
    Path file = scratchFile();
    for (Instance instance : flags.peer == null ? List.<Instance>of() : instances) {
      WeightedGraph graph = LargeGraphs.shuffled(instance.load().graph());
      GraphFiles.write(file, graph);
      table.row(
          instance,
          Table.median(
              SEEDS, i -> (double) solve(graph, SolveOptions.defaults(), i + 1, seconds).value()),
          mqLib(flags, file, "PALUBECKIS2004bMST2", seconds),
          mqLib(flags, file, "GLOVER2010", seconds));
    }
  }

  private static double mqLib(Bench flags, Path graph, String method, double seconds) {
    return Table.median(
        SEEDS,
        i ->
            Double.parseDouble(
                Subprocess.output(
                        "" + flags.peer,
                        "-fM",
                        "" + graph,
                        "-h",
                        method,
                        "-r",
                        "" + seconds,
                        "-s",
                        "" + (i + 1))
                    .split(",", -1)[3]));
  }

  /** Measures how soon the solver has what dwave-samplers' annealer has after 1 s and 10 s. */
  static void run(@Nullable Path python, List<Instance> instances) throws IOException {
    if (python == null) {
      return;
    }
    Table table =
        new Table(
            "Medians of " + SEEDS + ", renumbered",
            "Graph",
            "Limit",
            "Its value",
            "Its seconds",
            "Ours",
            "Ratio");
    Path file = scratchFile();
    String script = Bundled.text("/maxccut/bench/support/dwave_annealer.py");
    for (Instance instance : instances) {
      WeightedGraph graph = LargeGraphs.shuffled(instance.load().graph());
      GraphFiles.write(file, graph);
      // Each line has the limit, the value and the seconds.
      String lines =
          Subprocess.output(
              python.toString(), "-c", script, file.toString(), "" + SEEDS, "1", "10");
      for (int limit : List.of(1, 10)) {
        List<String[]> runs =
            lines
                .lines()
                .filter(line -> line.startsWith(limit + " "))
                .map(line -> line.split(" ", -1))
                .toList();
        long value = (long) Table.median(SEEDS, i -> Long.parseLong(runs.get(i)[1]));
        double theirs = Table.median(SEEDS, i -> Double.parseDouble(runs.get(i)[2]));
        double ours = Table.median(SEEDS, i -> secondsTo(graph, value, i + 1, PATIENCE * limit));
        table.row(instance.name(), limit, value, theirs, ours, theirs / ours);
      }
    }
    table.means(5);
  }

  private static double secondsTo(WeightedGraph graph, long value, long seed, double limit) {
    SolveResult result = solve(graph, SolveOptions.defaults().withTarget(value), seed, limit);
    return result.value() >= value ? result.seconds() : Double.POSITIVE_INFINITY;
  }

  private static SolveResult solve(
      WeightedGraph graph, SolveOptions options, long seed, double limit) {
    return Solver.solve(
        graph, 2, options.withThreads(1).withSeed(seed), Bench.after(limit), SolveListener.NONE);
  }

  private static Path scratchFile() throws IOException {
    Path file = Files.createTempFile("maxccut-bench-", ".txt");
    file.toFile().deleteOnExit();
    return file;
  }
}
