package maxccut.heuristic.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.internal.presolve.Presolve;
import maxccut.internal.presolve.Presolve.Technique;
import maxccut.internal.presolve.Presolved;
import maxccut.internal.searching.ColoringState;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExactStepsTest {
  @Property(seed = "1", tries = 400)
  void anOptimumOfTheCoreExtendsToAnOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.small(random, c, weights);
    Coloring start = RandomInstances.coloring(random, graph.vertexCount(), c);
    Presolved presolved = Presolve.run(graph, c, Set.of(Technique.CUT_VERTEX), Deadline.never());
    Core core =
        new Core(
            presolved,
            start,
            1L << random.nextInt(12),
            new SplittableRandom(seed),
            Deadline.never());
    ColoringState state = new ColoringState(core.graph(), core.start());
    bestByTrying(state, IntStream.range(0, core.graph().vertexCount()).toArray(), 0, true);

    assertThat(graph.value(core.extend(core.start()))).isGreaterThanOrEqualTo(graph.value(start));
    assertThat(graph.value(core.extend(state.snapshot()))).isEqualTo(Exhaustive.optimum(graph, c));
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
  void aContractionKeepsEachParentAndEveryDifferenceInValue(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 30, 0.2, weights);
    List<int[]> parents =
        Stream.generate(() -> random.ints(30, 0, c).toArray())
            .limit(1 + random.nextInt(3))
            .toList();
    Contraction contraction = new Contraction(graph, c, parents);
    WeightedGraph clusters = contraction.contracted();
    Coloring first = contraction.restrict(parents.get(0));
    Coloring other = RandomInstances.coloring(random, contraction.clusterCount(), c);

    for (int[] parent : parents) {
      assertThat(contraction.expand(contraction.restrict(parent))).isEqualTo(parent);
    }
    assertThat(graph.value(Coloring.of(c, contraction.expand(other))) - clusters.value(other))
        .isEqualTo(graph.value(Coloring.of(c, parents.get(0))) - clusters.value(first));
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
