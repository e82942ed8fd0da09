package maxccut.bound.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FusionTest {
  @Property(seed = "1", tries = 100)
  void isNeverWorseThanItsBase(@ForAll long seed, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 30, 0.1, weights);
    Coloring base = RandomInstances.coloring(random, 30, 2);

    int[] fused = Fusion.of(graph, base, RandomInstances.coloring(random, 30, 2).toArray());

    assertThat(graph.value(Coloring.of(2, fused))).isGreaterThanOrEqualTo(graph.value(base));
  }

  @Example
  void takesTheBetterEndOfAPathFromEach() {
    WeightedGraph path =
        WeightedGraph.builder(4).addEdge(0, 1, 1).addEdge(1, 2, 1).addEdge(2, 3, 1).build();

    int[] fused = Fusion.of(path, Coloring.of(2, 0, 0, 1, 0), new int[] {1, 0, 1, 1});

    assertThat(graphValue(path, fused)).isEqualTo(3);
  }

  private static long graphValue(WeightedGraph graph, int[] colors) {
    return graph.value(Coloring.of(2, colors));
  }
}
