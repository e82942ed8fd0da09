package maxccut.heuristic.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.ColoringState;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExactStepsTest {
  @Property(seed = "1", tries = 1500)
  void anOptimumOfTheCoreExtendsToAnOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    WeightedGraph graph = RandomInstances.small(new Random(seed), c, weights);
    Reduction reduction = new Reduction(graph, c);
    WeightedGraph core = reduction.core();
    ColoringState state = new ColoringState(core, Coloring.of(c, new int[core.vertexCount()]));
    int[] all = new int[core.vertexCount()];
    Arrays.setAll(all, v -> v);
    bestByTrying(state, all, 0, true);

    assertThat(graph.value(reduction.expand(state.snapshot())))
        .isEqualTo(Exhaustive.optimum(graph, c));
  }

  @Property(seed = "2", tries = 400)
  void aRegionGetsItsBestColors(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 25, random.nextDouble() / 2, weights);
    ColoringState state = new ColoringState(graph, RandomInstances.coloring(random, 25, c));
    RegionPicker picker = new RegionPicker(graph, new SplittableRandom(seed));
    RegionSolver solver = new RegionSolver(graph, c, new SplittableRandom(seed));
    for (int round = 0; round < 3; round++) {
      int[] region = picker.pick(new int[] {12, 8, 6, 5}[c - 2], random.nextInt(6));
      long best = bestByTrying(state, region, 0, false);
      new RegionSearch.Proposal(region, solver.solve(region, state), 0).applyTo(state);

      assertThat(region).isNotEmpty().doesNotHaveDuplicates();
      assertThat(state.value()).isEqualTo(best);
    }
  }

  @Test
  void tiesAreBrokenAtRandom() {
    WeightedGraph edge = WeightedGraph.builder(2).addEdge(0, 1, 1).build();
    ColoringState state = new ColoringState(edge, Coloring.of(3, 0, 0));
    RegionSolver solver = new RegionSolver(edge, 3, new SplittableRandom(1));
    assertThat(
            Stream.generate(() -> Arrays.toString(solver.solve(new int[] {0, 1}, state)))
                .limit(100)
                .distinct())
        .hasSize(6);
  }

  @Property(seed = "3", tries = 300)
  void aChildOfTwoSmallColoringsIsNoWorseThanItsParents(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, c == 2 ? 9 : 5, 0.5, weights);
    Coloring base = RandomInstances.coloring(random, graph.vertexCount(), c);
    Coloring mate = RandomInstances.coloring(random, graph.vertexCount(), c);
    int[] child =
        new Crossover(graph, c, new SplittableRandom(seed))
            .improve(new int[][] {base.toArray(), mate.toArray()}, Deadline.never());

    assertThat(graph.value(Coloring.of(c, child)))
        .isGreaterThanOrEqualTo(Math.max(graph.value(base), graph.value(mate)));
  }

  /** Returns the best value over all colors of the vertices from an index on. */
  private static long bestByTrying(ColoringState state, int[] vertices, int from, boolean keep) {
    if (from == vertices.length) {
      return state.value();
    }
    int bestColor = state.colorOf(vertices[from]);
    long best = Long.MIN_VALUE;
    for (int color = 0; color < state.colorCount(); color++) {
      state.move(vertices[from], color);
      long value = bestByTrying(state, vertices, from + 1, false);
      bestColor = keep && value > best ? color : bestColor;
      best = Math.max(best, value);
    }
    state.move(vertices[from], bestColor);
    return keep ? bestByTrying(state, vertices, from + 1, true) : best;
  }
}
