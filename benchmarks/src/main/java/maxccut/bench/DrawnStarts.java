package maxccut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import maxccut.bench.support.CsvRows;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.io.ColoringFiles;
import maxccut.io.GraphFile;

/**
 * Draws the instances on which the k-flip search is judged: a G-set graph for each family, kind of
 * weights and c, with its best known coloring and its vertices renumbered. The graphs of the deep
 * colorings served for tuning, and are left out.
 */
final class DrawnStarts {
  private static final long SEED = 1;

  /** The radius for c = 2, 3 and 4. More takes longer to climb to, and less is soon outgrown. */
  private static final int[] RADIUS = {14, 9, 8};

  private DrawnStarts() {}

  static List<DeepStart> draw() throws IOException {
    Random random = new Random(SEED);
    List<DeepStart> instances = new ArrayList<>();
    for (Map.Entry<String, List<String>> kind : graphsByKind().entrySet()) {
      for (int c = 2; c <= 4; c++) {
        Collections.shuffle(kind.getValue(), random);
        for (String name : kind.getValue()) {
          WeightedGraph graph = GSet.graph(name);
          Path file = Path.of("results", "best", name + "-c" + c + ".txt");
          Coloring best = ColoringFiles.read(file, GraphFile.of(graph), c);
          // Where every edge is cut, neither engine has anything to search.
          if (graph.value(best) < graph.positiveWeight()) {
            String label = name + " (" + kind.getKey() + "), c = " + c;
            instances.add(renumbered(label, graph, best, random).withRadius(RADIUS[c - 2]));
            break;
          }
        }
      }
    }
    return instances;
  }

  private static Map<String, List<String>> graphsByKind() throws IOException {
    Set<WeightedGraph> tuned =
        DeepStart.deep().stream().map(DeepStart::graph).collect(Collectors.toSet());
    Map<String, List<String>> byKind = new TreeMap<>();
    for (Map<String, String> row : CsvRows.read(Path.of("data", "gset.csv"))) {
      String name = CsvRows.cell(row, "graph");
      if (GSet.names().contains(name) && !tuned.contains(GSet.graph(name))) {
        String weights = CsvRows.cell(row, "sign_seed").isEmpty() ? "unit" : "signed";
        String kind = CsvRows.cell(row, "family") + ", " + weights;
        byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(name);
      }
    }
    return byKind;
  }

  private static DeepStart renumbered(
      String label, WeightedGraph graph, Coloring coloring, Random random) {
    int n = graph.vertexCount();
    List<Integer> names = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(names, random);
    GraphBuilder builder = WeightedGraph.builder(n);
    graph.forEachEdge((u, v, weight) -> builder.addEdge(names.get(u), names.get(v), weight));
    int[] colors = new int[n];
    for (int v = 0; v < n; v++) {
      colors[names.get(v)] = coloring.colorOf(v);
    }
    return new DeepStart(label, builder.build(), Coloring.of(coloring.colorCount(), colors), 0);
  }
}
