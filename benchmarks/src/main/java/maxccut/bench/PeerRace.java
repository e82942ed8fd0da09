package maxccut.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import maxccut.bench.support.Averages;
import maxccut.bench.support.DwaveAnnealer;
import maxccut.bench.support.DwaveAnnealer.TimedCut;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.ModelGraphs;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.Table;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.SolveListener;
import maxccut.heuristic.SolveOptions;
import maxccut.heuristic.SolveResult;
import maxccut.heuristic.Solver;
import org.jspecify.annotations.Nullable;

/** Measures how soon the solver has the values that dwave-samplers' annealer has after a time. */
final class PeerRace {
  private static final List<Integer> LIMITS = List.of(1, 10);
  private static final int SEEDS = 3;

  /** A run that has not reached the value after this multiple of the peer's time gives up. */
  private static final int PATIENCE = 3;

  private final Path python;
  private final @Nullable Path folder;

  /** With a folder, the peer's results are kept there, and it runs only for graphs without any. */
  PeerRace(Path python, @Nullable Path folder) {
    this.python = python;
    this.folder = folder;
  }

  void run(List<String> names) throws IOException, InterruptedException {
    Table.start(
        "Seconds to the values of dwave-samplers, medians of " + SEEDS + ", renumbered",
        "Graph",
        "Limit",
        "Its value",
        "Its seconds",
        "Ours",
        "Ratio");
    List<Double> ratios = new ArrayList<>();
    for (String name : names) {
      WeightedGraph graph = LargeGraphs.shuffled(ModelGraphs.named(name));
      List<TimedCut> cuts = peerCuts(name, graph);
      for (int limit : LIMITS) {
        List<TimedCut> own =
            cuts.stream()
                .filter(cut -> cut.limit() == limit)
                .sorted(Comparator.comparingLong(TimedCut::value))
                .toList();
        long value = own.get(own.size() / 2).value();
        double theirs = Averages.median(own.stream().mapToDouble(TimedCut::seconds).toArray());
        double ours = secondsTo(graph, value, PATIENCE * limit);
        ratios.add(theirs / ours);
        Table.row(name, limit, value, theirs, ours, theirs / ours);
      }
    }
    System.out.println("\nGeometric mean: " + Table.digits(Averages.geometricMean(ratios)));
  }

  private List<TimedCut> peerCuts(String name, WeightedGraph graph)
      throws IOException, InterruptedException {
    Path file = folder == null ? null : folder.resolve(name + ".txt");
    if (file != null && Files.exists(file)) {
      return Files.readAllLines(file).stream().map(TimedCut::parse).toList();
    }
    List<TimedCut> cuts = DwaveAnnealer.run(python, graph, SEEDS, LIMITS);
    if (file != null) {
      Files.write(file, cuts.stream().map(TimedCut::toString).toList());
    }
    return cuts;
  }

  /** Returns the median time, which is infinite if most seeds give up. */
  private static double secondsTo(WeightedGraph graph, long value, double limit) {
    double[] seconds = new double[SEEDS];
    for (int i = 0; i < SEEDS; i++) {
      SolveOptions options =
          SolveOptions.defaults().withThreads(1).withSeed(i + 1).withTarget(value);
      SolveResult result =
          Solver.solve(graph, 2, options, Seconds.after(limit), SolveListener.NONE);
      seconds[i] = result.value() >= value ? result.seconds() : Double.POSITIVE_INFINITY;
    }
    return Averages.median(seconds);
  }
}
