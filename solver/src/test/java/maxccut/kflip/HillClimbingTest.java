package maxccut.kflip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HillClimbingTest {
  private static final ClimbOptions FAST = ClimbOptions.defaults();

  @Property(seed = "1", tries = 3)
  void threadsDoNotChangeTheResult(@ForAll @IntRange(min = 2, max = 4) int c) {
    WeightedGraph graph = GSet.graph("G18");
    Coloring start = RandomInstances.coloring(new Random(c), graph.vertexCount(), c);
    ClimbOptions options = FAST.withMaxK(new int[] {13, 9, 8}[c - 2]);
    ClimbResult alone = Instances.climb(graph, start, options);
    ClimbResult shared = Instances.climb(graph, start, options.withThreads(3));

    assertThat(shared.coloring()).isEqualTo(alone.coloring());
    assertThat(shared.flips().stream().map(Flip::k))
        .containsExactlyElementsOf(alone.flips().stream().map(Flip::k).toList());
  }

  @Property(seed = "2", tries = 2)
  void cancellingLeavesOnlyTheRadiusThatWasProved(@ForAll Engine engine) {
    WeightedGraph graph = GSet.graph("G1");
    Deadline deadline = Deadline.never();
    int[] unfinished = {0};
    ClimbListener cancelMidway =
        new ClimbListener() {
          @Override
          public void progressed(int k, double shareOfRoots, long value) {
            if (k >= 4 && shareOfRoots > 0.1 && shareOfRoots < 0.5 && unfinished[0] == 0) {
              unfinished[0] = k;
              deadline.cancel();
            }
          }
        };
    Coloring start = Instances.start(new Random(1), graph, 3, 7);
    ClimbResult result =
        HillClimbing.improve(graph, start, FAST.withEngine(engine), deadline, cancelMidway);

    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.certifiedRadius()).isBetween(3, unfinished[0] - 1);
    assertThat(result.value()).isEqualTo(graph.value(result.coloring()));
  }

  /** The hub loses 30 and each leaf makes up 1, so all sets of fewer leaves must be ruled out. */
  @Test
  void aHubDoesNotStallTheSearch() {
    int hub = 10_000;
    int n = hub + 100;
    GraphBuilder star = WeightedGraph.builder(n);
    for (int leaf = 0; leaf < hub; leaf++) {
      star.addEdge(hub, leaf, 1);
    }
    // The hub's one uncut edge leads to a chain that is too long to flip.
    star.addEdge(hub, hub + 1, hub - 30);
    for (int v = hub + 2; v < n; v++) {
      star.addEdge(v - 1, v, -3L * hub);
    }
    int[] colors = new int[n];
    Arrays.fill(colors, hub, n, 1);

    assertThat(Instances.smallestFlip(star.build(), Coloring.of(2, colors), 100, FAST))
        .isEqualTo(32);
  }

  @Property(seed = "3", tries = 300)
  void weightsAtTheLimitDoNotOverflow(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c, @ForAll Engine engine) {
    Random random = new Random(seed);
    WeightedGraph small = RandomInstances.small(random, c, Weights.GENERAL);
    long factor = WeightedGraph.MAX_TOTAL_WEIGHT / Math.max(1, small.totalAbsWeight());
    GraphBuilder scaled = WeightedGraph.builder(small.vertexCount());
    small.forEachEdge((u, v, weight) -> scaled.addEdge(u, v, weight * factor));
    Coloring start = RandomInstances.coloring(random, small.vertexCount(), c);

    assertThat(Instances.climb(scaled.build(), start, FAST.withEngine(engine)).value())
        .isEqualTo(Exhaustive.optimum(small, c) * factor);
  }
}
