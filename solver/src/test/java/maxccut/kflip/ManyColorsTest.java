package maxccut.kflip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.ColoringState;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ManyColorsTest {
  private static final ClimbOptions FAST = ClimbOptions.defaults();

  /** With n colors every partition can be had, so more colors give no more. */
  @Property(seed = "1", tries = 150)
  void aClimbWithoutLimitEndsAtTheOptimum(@ForAll long seed, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 6, random.nextDouble(), weights);
    Coloring start = Coloring.of(1000, random.ints(6, 0, 1 + random.nextInt(6)).toArray());
    ClimbResult result = Instances.climb(graph, start, FAST);

    assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
    assertThat(result.value()).isEqualTo(Exhaustive.optimum(graph, 6));
  }

  /** The hubs see most colors, so that sets with them run out of fresh ones. */
  @Property(seed = "2", tries = 100)
  void theEnginesAgreeOnTheSmallestFlip(
      @ForAll long seed, @ForAll Weights weights, @ForAll @IntRange(min = 2, max = 4) int k) {
    Random random = new Random(seed);
    int c = 17;
    WeightedGraph graph = withHubs(random, k > 3 ? 12 : 40, weights);
    Coloring start = Instances.start(random, graph, c, k - 1);

    assertThat(ColoringState.hasManyColors(graph, c)).isTrue();
    assertThat(Instances.smallestFlip(graph, start, k, FAST))
        .isEqualTo(Instances.smallestFlip(graph, start, k, FAST.withEngine(Engine.PAPER)));
  }

  @Property(seed = "3", tries = 100)
  void aStateWithFewRowsAnswersAsOneWithAll(@ForAll long seed, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = withHubs(random, 40, weights);
    Coloring start = Coloring.of(20, random.ints(40, 0, 1 + random.nextInt(20)).toArray());
    ColoringState few = new ColoringState(graph, start);
    ColoringState all = ColoringState.withAllRows(graph, start);
    for (int step = 0; step < 100; step++) {
      int v = random.nextInt(40);
      int color = random.nextInt(20);
      assertThat(few.bestOtherColor(v)).isEqualTo(all.bestOtherColor(v));
      assertThat(few.gain(v, color)).isEqualTo(all.gain(v, color));
      few.move(v, color);
      all.move(v, color);
    }
    assertThat(few.value()).isEqualTo(graph.value(few.snapshot()));
  }

  /** A table of all moves would have more entries than an array can. */
  @Test
  void vertexCountTimesColorsHasNoLimit() {
    int n = 30_000;
    WeightedGraph graph =
        WeightedGraph.builder(n).addEdge(0, 1, -3).addEdge(1, 2, -1).addEdge(0, 2, 2).build();
    Coloring start = Coloring.of(100_000, new int[n]);

    assertThat(HillClimbing.improve(graph, start, Deadline.never()).value()).isEqualTo(1);
  }

  private static WeightedGraph withHubs(Random random, int n, Weights weights) {
    GraphBuilder builder = WeightedGraph.builder(n);
    RandomInstances.graph(random, n, 3.5 / n, weights).forEachEdge(builder::addEdge);
    for (int v = 2; v < n; v++) {
      builder.addEdge(v, random.nextInt(2), weights.draw(random));
    }
    return builder.build();
  }
}
