package maxccut.heuristic.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.search.Deadline;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CrossoverTest {
  @Property(seed = "1", tries = 200)
  void aChildOfSmallColoringsIsNoWorseThanAnyParent(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, c == 2 ? 9 : 5, 0.5, weights);
    List<int[]> parents = colorings(random, graph, c);
    int[] child = cross(graph, c, parents, false);

    for (int[] parent : parents) {
      assertThat(graph.value(Coloring.of(c, child)))
          .isGreaterThanOrEqualTo(graph.value(Coloring.of(c, parent)));
    }
  }

  @Property(seed = "2", tries = 40)
  void aChildIsNoWorseThanAGoodFirstParent(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 4) int c,
      @ForAll Weights weights,
      @ForAll boolean byRegions) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 60, 0.3, weights);
    List<int[]> others = colorings(random, graph, c);
    int[] good = cross(graph, c, others, false);
    int[] child =
        cross(graph, c, Stream.concat(Stream.of(good), others.stream()).toList(), byRegions);

    assertThat(graph.value(Coloring.of(c, child)))
        .isGreaterThanOrEqualTo(graph.value(Coloring.of(c, good)));
  }

  private static List<int[]> colorings(Random random, WeightedGraph graph, int c) {
    return Stream.generate(() -> random.ints(graph.vertexCount(), 0, c).toArray())
        .limit(5)
        .toList();
  }

  private static int[] cross(WeightedGraph graph, int c, List<int[]> parents, boolean byRegions) {
    return new Crossover(c, byRegions, new SplittableRandom(parents.size()))
        .improve(graph, parents, Budget.ofWork(1e12, Deadline.never()))
        .colors();
  }
}
