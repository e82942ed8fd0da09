package maxccut.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class OptimaTest {
  /**
   * The trees branch only on graphs that are too large to exhaust quickly, so there they meet the
   * tables.
   */
  @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
  void theTreesAndTheTablesFindTheSameOptima(@ForAll long seed) {
    Random random = new Random(seed);
    int c = 2 + random.nextInt(2);
    int n = c == 2 ? 22 : 14;
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v, random.nextInt(5) < 2 ? 0 : random.nextInt(6) == 0 ? -1 : 1);
      }
    }
    WeightedGraph graph = builder.build();
    Coloring best =
        Prover.prove(
                graph,
                c,
                ProveOptions.defaults().withThreads(1),
                Deadline.never(),
                ProveListener.NONE)
            .coloring();

    Optima read = Optima.of(graph, best, 1000, Deadline.never());
    Optima visited = Optima.among(coloring -> true, graph, best, 1000, Deadline.never());

    assertThat(read.complete() && visited.complete()).isTrue();
    assertThat(visited.count()).isEqualTo(read.count()).isEqualTo(read.colorings().size());
    assertThat(partitions(visited)).doesNotHaveDuplicates().hasSameElementsAs(partitions(read));
  }

  /**
   * An odd cycle leaves one edge uncut with two colors, and has (2^n − 2) / 6 partitions into
   * three.
   */
  @Example
  void countsMoreThanItCouldVisit() {
    int n = 301;
    GraphBuilder cycle = WeightedGraph.builder(n);
    IntStream.range(0, n).forEach(v -> cycle.addEdge(v, (v + 1) % n, 1));
    int[] two = IntStream.range(0, n).map(v -> v % 2).toArray();
    int[] three = IntStream.range(0, n).map(v -> v == 0 ? 2 : v % 2).toArray();

    assertThat(Optima.of(cycle.build(), Coloring.of(2, two), 0, Deadline.never()).count())
        .isEqualTo(n);
    assertThat(Optima.of(cycle.build(), Coloring.of(3, three), 0, Deadline.never()).count())
        .isEqualTo(BigInteger.TWO.pow(n).subtract(BigInteger.TWO).divide(BigInteger.valueOf(6)));
    assertThat(Optima.of(cycle.build(), Coloring.of(3, three), 5, Deadline.after(Duration.ZERO)))
        .isEqualTo(new Optima(BigInteger.ONE, false, List.of(Coloring.of(3, three))));
  }

  private static List<List<Integer>> partitions(Optima optima) {
    return optima.colorings().stream()
        .map(coloring -> Arrays.stream(coloring.toArray()).boxed().toList())
        .map(colors -> colors.stream().map(colors::indexOf).toList())
        .toList();
  }
}
