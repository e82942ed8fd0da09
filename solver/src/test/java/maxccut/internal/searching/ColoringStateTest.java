package maxccut.internal.searching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import maxccut.graph.WeightedGraph;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ColoringStateTest {
  @Property(seed = "2", tries = 200)
  void stateTracksTheValue(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 12, 0.4, weights);
    ColoringState state = new ColoringState(graph, RandomInstances.coloring(random, 12, c));
    for (int step = 0; step < 30; step++) {
      state.move(random.nextInt(12), random.nextInt(c));
      assertThat(state.value()).isEqualTo(graph.value(state.snapshot()));
    }
  }
}
