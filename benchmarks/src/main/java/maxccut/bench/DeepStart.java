package maxccut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.internal.Stopwatch;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.HillClimbing;
import maxccut.search.Deadline;

/**
 * A coloring that no flip of up to {@code radius} vertices improves.
 *
 * @param prototypeSeconds what a plain search once took to prove that, or NaN
 */
record DeepStart(
    String name, WeightedGraph graph, Coloring start, int radius, double prototypeSeconds) {
  /** Returns the deep colorings of {@code data/starts}. */
  static List<DeepStart> deep() throws IOException {
    Path folder = Path.of("data", "starts");
    List<DeepStart> instances = new ArrayList<>();
    for (Map<String, String> row : CsvRows.read(folder.resolve("expected.csv"))) {
      String file = CsvRows.cell(row, "file");
      if (file.contains("-deep")) {
        WeightedGraph graph = GSet.graph(CsvRows.cell(row, "graph"));
        int c = Integer.parseInt(CsvRows.cell(row, "c"));
        instances.add(
            new DeepStart(
                row.get("graph") + ", c = " + c,
                graph,
                ColoringFiles.read(folder.resolve(file), GraphFile.of(graph), c),
                Integer.parseInt(CsvRows.cell(row, "optimal_through_k")),
                Double.parseDouble(CsvRows.cell(row, "prototype_seconds"))));
      }
    }
    return instances;
  }

  /** Climbs from a coloring until it has the radius. */
  static DeepStart climbed(String name, WeightedGraph graph, Coloring from, int radius) {
    ClimbOptions options = ClimbOptions.defaults().withMaxK(radius);
    Coloring start =
        HillClimbing.improve(graph, from, options, Deadline.never(), ClimbListener.NONE).coloring();
    return new DeepStart(name, graph, start, radius, Double.NaN);
  }

  /** Returns the seconds of one search up to k, set-up included. It must find no flip. */
  double seconds(int k, ClimbOptions options) {
    Stopwatch clock = new Stopwatch();
    if (HillClimbing.searchOnce(graph, start, k, options, Deadline.never()).certifiedRadius() < k) {
      throw new IllegalStateException(name + " is not " + k + "-optimal");
    }
    return clock.seconds();
  }

  double medianSeconds(int k, ClimbOptions options, int repeats) {
    double[] seconds = new double[repeats];
    Arrays.setAll(seconds, i -> seconds(k, options));
    return Averages.median(seconds);
  }
}
