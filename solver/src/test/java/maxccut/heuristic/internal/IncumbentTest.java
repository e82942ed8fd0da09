package maxccut.heuristic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IncumbentTest {
  @Property(seed = "1", tries = 100)
  void judgesNearFarAndMirroredColoringsExactly(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 30, 0.5, weights);
    Incumbent best = new Incumbent(graph, RandomInstances.coloring(random, 30, c), found -> {});
    for (int changes = 0; changes < 40; changes++) {
      int shift = random.nextInt(2);
      int[] colors =
          Arrays.stream(best.coloring().toArray()).map(color -> (color + shift) % c).toArray();
      random.ints(changes, 0, 30).forEach(v -> colors[v] = random.nextInt(c));
      assertThat(best.offer(colors)).isEqualTo(graph.value(Coloring.of(c, colors)));
    }
    assertThat(best.value()).isEqualTo(graph.value(best.coloring()));
  }
}
