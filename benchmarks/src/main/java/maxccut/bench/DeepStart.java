package maxccut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import maxccut.bench.support.Averages;
import maxccut.bench.support.CsvRows;
import maxccut.bench.support.Seconds;
import maxccut.bench.support.ThreadClock;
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

/** A coloring that no flip of up to {@code radius} vertices improves. */
record DeepStart(String name, WeightedGraph graph, Coloring start, int radius) {
  /** The time limit of a proof. */
  static final double LIMIT_SECONDS = 30;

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
                Integer.parseInt(CsvRows.cell(row, "optimal_through_k"))));
      }
    }
    return instances;
  }

  /** Climbs from a coloring until it has the radius. */
  static DeepStart climbed(String name, WeightedGraph graph, Coloring from, int radius) {
    ClimbOptions options = ClimbOptions.defaults().withMaxK(radius);
    Coloring start =
        HillClimbing.improve(graph, from, options, Deadline.never(), ClimbListener.NONE).coloring();
    return new DeepStart(name, graph, start, radius);
  }

  /** Returns this coloring, after a climb if its radius is less than k. */
  DeepStart withRadius(int k) {
    return k <= radius ? this : climbed(name, graph, start, k);
  }

  /** Searches once up to k, set-up included. That must find no flip. */
  private void prove(int k, ClimbOptions options, Deadline deadline) {
    if (HillClimbing.searchOnce(graph, start, k, options, deadline).certifiedRadius() < k) {
      throw new IllegalStateException(name + " was not proved " + k + "-optimal");
    }
  }

  /** Returns the seconds that a proof takes on the wall clock. */
  double wallSeconds(int k, ClimbOptions options) {
    Stopwatch clock = new Stopwatch();
    prove(k, options, Seconds.after(LIMIT_SECONDS));
    return clock.seconds();
  }

  /** Returns the processor time of a proof by the fast engine on one thread. */
  double seconds(int k, Deadline deadline) {
    ThreadClock clock = new ThreadClock();
    prove(k, ClimbOptions.defaults(), deadline);
    return clock.seconds();
  }

  /** Returns the median processor time of such proofs, each with a time limit. */
  double medianSeconds(int k, int repeats) {
    double[] seconds = new double[repeats];
    Arrays.setAll(seconds, i -> seconds(k, Seconds.after(LIMIT_SECONDS)));
    return Averages.median(seconds);
  }
}
