package maxccut.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import maxccut.bench.support.LargeGraphs;
import maxccut.bench.support.Table;
import maxccut.bench.support.ThreadClock;
import maxccut.graph.WeightedGraph;
import maxccut.internal.presolve.Block;
import maxccut.internal.presolve.Presolve;
import maxccut.search.Deadline;

/** Shows what presolve leaves of some graphs, renumbered. The arguments are further graph files. */
final class PresolveBenchmark {
  private static final int[] COLORS = {2, 3, 4, 1000};

  /** A small graph is presolved again for so long, as the JVM must first compile the code. */
  private static final double LEAST_SECONDS = 0.2;

  private PresolveBenchmark() {}

  static void run(List<String> files) {
    Table table =
        new Table(
            "Vertices in the largest block, and the least processor time for c = 2",
            "Graph",
            "Vertices",
            "c = 2",
            "c = 3",
            "c = 4",
            "c = 1000",
            "Milliseconds");
    for (String name : Stream.concat(Stream.of("G14", "G55", "G70"), files.stream()).toList()) {
      row(table, "" + Path.of(name).getFileName(), Instance.parse(name).load().graph());
    }
    row(table, "Random, 2 million edges", LargeGraphs.random(1_000_000, 2_000_000, false));
  }

  private static void row(Table table, String name, WeightedGraph given) {
    WeightedGraph graph = LargeGraphs.shuffled(given);
    List<Object> cells = new ArrayList<>(List.of(name, graph.vertexCount()));
    double least = Double.POSITIVE_INFINITY;
    for (int c : COLORS) {
      ThreadClock all = new ThreadClock();
      List<Block> blocks;
      do {
        ThreadClock clock = new ThreadClock();
        blocks = Presolve.run(graph, c, Deadline.never()).blocks();
        least = c == 2 ? Math.min(least, clock.seconds()) : least;
      } while (c == 2 && all.seconds() < LEAST_SECONDS);
      cells.add(blocks.stream().mapToInt(block -> block.vertices().length).max().orElse(0));
    }
    cells.add(1000 * least);
    table.row(cells.toArray());
  }
}
