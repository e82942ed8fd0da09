package maxccut.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.internal.presolve.Presolve.Technique;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.ReducibleGraphs;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PresolveTest {
  @ParameterizedTest
  @EnumSource
  void eachRuleAloneKeepsTheOptimum(Technique technique) {
    Random random = new Random(1);
    for (int c = 2; c <= 5; c++) {
      int applied = 0;
      for (int round = 0; round < 30; round++) {
        for (Weights weights : Weights.values()) {
          WeightedGraph graph = ReducibleGraphs.small(random, c, weights);
          applied += assertExact(graph, c, EnumSet.of(technique), random).steps().size();
        }
      }
      if (c > 2 || technique != Technique.SPARE_COLOR) {
        assertThat(applied).as("steps for c = %d", c).isGreaterThan(5);
      }
    }
  }

  @Property(seed = "2", tries = 600)
  void rulesTogetherKeepTheOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    Set<Technique> techniques = EnumSet.allOf(Technique.class);
    if (random.nextBoolean()) {
      techniques.removeIf(unused -> random.nextInt(3) == 0);
    }
    assertExact(ReducibleGraphs.small(random, c, weights), c, techniques, random);
  }

  @Property(seed = "3", tries = 100)
  void weightsMayAddUpToTheLimit(@ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c) {
    Random random = new Random(seed);
    WeightedGraph light = ReducibleGraphs.small(random, c, Weights.GENERAL);
    long factor = WeightedGraph.MAX_TOTAL_WEIGHT / Math.max(1, light.totalAbsWeight());
    GraphBuilder heavy = WeightedGraph.builder(light.vertexCount());
    light.forEachEdge(
        (u, v, w) -> heavy.addEdge(u, v, w * factor - Long.signum(w) * random.nextLong(9)));
    Set<Technique> techniques = EnumSet.allOf(Technique.class);
    techniques.removeIf(unused -> random.nextInt(3) == 0);
    assertExact(heavy.build(), c, techniques, random);
  }

  @Property(seed = "4", tries = 100)
  void largeGraphsLoseNothingOnTheWayThereAndBack(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = ReducibleGraphs.cliques(random, 150, 1 + random.nextInt(9), weights);
    assertRoundTrip(graph, c, Presolve.run(graph, c, Deadline.never()), random);
  }

  @Test
  void aFanVanishesThoughEachStepWakesItsHub() {
    int n = 30_000;
    GraphBuilder fan = WeightedGraph.builder(n);
    for (int v = 1; v < n; v++) {
      fan.addEdge(0, v, 1).addEdge(v - 1, v, 1);
    }
    WeightedGraph graph = fan.build();
    Presolved presolved = Presolve.run(graph, 1000, Deadline.never());

    assertThat(presolved.blocks()).isEmpty();
    assertThat(graph.value(presolved.lift(List.of()))).isEqualTo(graph.positiveWeight());
  }

  @Test
  void anExpiredDeadlineLeavesTheGraphItself() {
    WeightedGraph path = WeightedGraph.builder(3).addEdge(0, 1, 4).addEdge(1, 2, 6).build();
    Presolved presolved = Presolve.run(path, 2, Deadline.after(Duration.ZERO));

    assertThat(presolved.isUnchanged()).isTrue();
    assertThat(presolved.blocks().get(0).graph()).isSameAs(path);
  }

  private static Presolved assertExact(
      WeightedGraph graph, int c, Set<Technique> techniques, Random random) {
    Presolved presolved = Presolve.run(graph, c, techniques, Deadline.never());
    if (!presolved.isUnchanged()) {
      long halves = presolved.constant();
      for (Block block : presolved.blocks()) {
        halves += block.unit() * Exhaustive.optimum(block.graph(), c);
      }
      assertThat(halves).as("%s", graph).isEqualTo(2 * Exhaustive.optimum(graph, c));
      assertRoundTrip(graph, c, presolved, random);
    }
    return presolved;
  }

  /** With the equal optima, these two promises make the lift of optimal colorings optimal. */
  private static void assertRoundTrip(
      WeightedGraph graph, int c, Presolved presolved, Random random) {
    for (int round = 0; round < 5; round++) {
      List<Coloring> any = new ArrayList<>();
      for (Block block : presolved.blocks()) {
        any.add(RandomInstances.coloring(random, block.graph().vertexCount(), c));
      }
      assertThat(2 * graph.value(presolved.lift(any)))
          .isGreaterThanOrEqualTo(halves(presolved, any));
      Coloring start = RandomInstances.coloring(random, graph.vertexCount(), c);
      assertThat(halves(presolved, presolved.project(start)))
          .isGreaterThanOrEqualTo(2 * graph.value(start));
    }
  }

  private static long halves(Presolved presolved, List<Coloring> colorings) {
    long sum = presolved.constant();
    for (int b = 0; b < colorings.size(); b++) {
      Block block = presolved.blocks().get(b);
      sum += block.unit() * block.graph().value(colorings.get(b));
    }
    return sum;
  }
}
