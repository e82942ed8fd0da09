package maxccut.bench;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Table;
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
import maxccut.report.data.Csv;
import maxccut.search.Deadline;
import org.apache.commons.csv.CSVRecord;

/** A coloring that no flip of up to {@code radius} vertices improves. */
record DeepStart(String name, WeightedGraph graph, Coloring start, int radius) {
  /** The time limit of a proof. */
  static final double LIMIT_SECONDS = 30;

  /** The radius for c = 2, 3 and 4. More takes longer to climb to, and less is soon outgrown. */
  private static final int[] RADIUS = {14, 9, 8};

  /** Returns the deep colorings of {@code data/starts}. */
  static List<DeepStart> deep() {
    Path folder = Path.of("data", "starts");
    List<DeepStart> instances = new ArrayList<>();
    for (CSVRecord row : Csv.read(folder.resolve("expected.csv"), row -> row)) {
      if (row.get("file").contains("-deep")) {
        WeightedGraph graph = GSet.graph(row.get("graph"));
        int c = Integer.parseInt(row.get("c"));
        Coloring start =
            ColoringFiles.read(folder.resolve(row.get("file")), GraphFile.of(graph), c);
        instances.add(
            new DeepStart(
                row.get("graph") + ", c = " + c,
                graph,
                start,
                Integer.parseInt(row.get("optimal_through_k"))));
      }
    }
    return instances;
  }

  /**
   * Draws the instances on which the k-flip search is judged: a G-set graph for each family, kind
   * of weights and c, with its best known coloring and its vertices renumbered. The graphs of the
   * deep colorings served for tuning, and are left out.
   */
  static List<DeepStart> drawn() {
    Set<WeightedGraph> tuned = deep().stream().map(DeepStart::graph).collect(toSet());
    Map<String, List<String>> kinds = new TreeMap<>();
    for (CSVRecord row : Csv.read(Path.of("data", "gset.csv"), row -> row)) {
      String name = row.get("graph");
      if (GSet.names().contains(name) && !tuned.contains(GSet.graph(name))) {
        String kind = row.get("family") + (row.get("sign_seed").isEmpty() ? ", unit" : ", signed");
        kinds.computeIfAbsent(kind, unused -> new ArrayList<>()).add(name);
      }
    }
    Random random = new Random(1);
    List<DeepStart> instances = new ArrayList<>();
    kinds.forEach(
        (kind, names) -> {
          for (int c = 2; c <= 4; c++) {
            Collections.shuffle(names, random);
            for (String name : names) {
              WeightedGraph graph = GSet.graph(name);
              Coloring best =
                  ColoringFiles.read(
                      Path.of("results", "best", name + "-c" + c + ".txt"), GraphFile.of(graph), c);
              // Where every edge is cut, neither engine has anything to search.
              if (graph.value(best) < graph.positiveWeight()) {
                List<Integer> order = LargeGraphs.order(graph.vertexCount(), random);
                int[] colors = new int[order.size()];
                IntStream.range(0, colors.length)
                    .forEach(v -> colors[order.get(v)] = best.colorOf(v));
                instances.add(
                    climbed(
                        name + " (" + kind + "), c = " + c,
                        LargeGraphs.renumbered(graph, order),
                        Coloring.of(c, colors),
                        RADIUS[c - 2]));
                break;
              }
            }
          }
        });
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
    prove(k, options, Bench.after(LIMIT_SECONDS));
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
    return Table.median(repeats, i -> seconds(k, Bench.after(LIMIT_SECONDS)));
  }
}
