package maxccut.kflip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.graph.WeightedGraph;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;
import maxccut.kflip.internal.paper.BlockedVertices;
import maxccut.kflip.internal.paper.ConnectedSets;
import maxccut.kflip.internal.paper.WeightedTwins;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A speed-up that did nothing would pass the tests of the whole search, but not these. */
class PaperPartsTest {
  private static final int N = 10;

  @Property(seed = "1", tries = 300)
  void eachConnectedSetIsListedOnceWithLittleWorkBetween(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = N) int k) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, N, random.nextDouble(), Weights.UNIT);
    List<Integer> listed = new ArrayList<>();
    IntList path = new IntList();
    int[] steps = {0};
    new ConnectedSets(graph)
        .enumerate(
            0,
            all(),
            new ConnectedSets.Visitor() {
              @Override
              public boolean enter(int vertex) {
                assertThat(++steps[0]).isLessThanOrEqualTo(k * k);
                int set = (path.isEmpty() ? 0 : path.get(path.size() - 1)) | 1 << vertex;
                if (path.size() + 1 == k) {
                  listed.add(set);
                  steps[0] = 0;
                  return false;
                }
                path.add(set);
                return true;
              }

              @Override
              public void leave() {
                path.pop();
              }

              @Override
              public boolean finished() {
                return false;
              }
            });

    assertThat(listed.stream().sorted().toList())
        .isEqualTo(
            IntStream.range(0, 1 << N)
                .filter(set -> set % 2 == 1 && Integer.bitCount(set) == k)
                .filter(set -> componentOfZero(graph, set) == set)
                .boxed()
                .toList());
  }

  @Property(seed = "2", tries = 300)
  void exactlyTheTwinsOfTheSameColorAreRemoved(@ForAll long seed, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = Instances.withTwins(random, N, weights);
    ColoringState state = new ColoringState(graph, RandomInstances.coloring(random, N, 2));
    int v = random.nextInt(N);
    BitSet left = all();
    new WeightedTwins(graph).removeSameColored(v, state, left);

    for (int u = 0; u < N; u++) {
      boolean twin = u != v && state.colorOf(u) == state.colorOf(v);
      for (int x = 0; x < N; x++) {
        twin &= x == u || x == v || graph.weightBetween(u, x) == graph.weightBetween(v, x);
      }
      assertThat(left.get(u)).isEqualTo(!twin);
    }
  }

  @Property(seed = "3", tries = 100)
  void withUnitWeightsALossOfTwiceKMinusOneBlocks(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int k) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, N, 0.8, Weights.UNIT);
    ColoringState state = new ColoringState(graph, Instances.start(random, graph, 2, 1));
    BitSet left = all();
    BlockedVertices.removeFrom(left, state, k);

    for (int v = 0; v < N; v++) {
      assertThat(left.get(v)).isEqualTo(-state.bestGain(v) < 2L * Math.min(k - 1, graph.degree(v)));
    }
  }

  private static BitSet all() {
    BitSet all = new BitSet();
    all.set(0, N);
    return all;
  }

  private static int componentOfZero(WeightedGraph graph, int set) {
    int[] reached = {1};
    for (int round = 0; round < N; round++) {
      graph.forEachEdge(
          (u, v, weight) -> {
            int ends = 1 << u | 1 << v;
            reached[0] |= (ends & reached[0]) == 0 ? 0 : ends & set;
          });
    }
    return reached[0];
  }
}
