package maxccut.heuristic.internal.replica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.dense.RowKernel;
import maxccut.heuristic.internal.dense.ScalarRows;
import maxccut.heuristic.internal.dense.VectorRows;
import maxccut.heuristic.internal.dense.WeightMatrix;
import maxccut.internal.searching.ColoringState;
import maxccut.search.Deadline;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ReplicaTest {
  private static final int[] COLOR_COUNTS = {2, 3, 5, 9, 1000};

  @Property(seed = "1", tries = 300)
  void keepsTrackOfItsValueAndFreezesWhereNoMoveGains(
      @ForAll long seed, @ForAll @IntRange(max = 4) int kind, @ForAll Weights weights) {
    Random random = new Random(seed);
    int c = COLOR_COUNTS[kind];
    WeightedGraph graph = RandomInstances.graph(random, 70, random.nextDouble() / 3, weights);
    Coloring start = RandomInstances.coloring(random, 70, c);
    WeightMatrix matrix = new WeightMatrix(graph, new VectorRows());
    boolean dense = random.nextBoolean() && matrix.unit == 1 && matrix.held < 0;
    SweepGraph sweepGraph = new SweepGraph(graph, dense ? matrix : null, null);
    Moves others =
        dense ? (c == 2 ? Moves.CHAINS : Moves.SINGLE) : c < 1000 ? Moves.PAIRS : Moves.SINGLE;
    Replica replica =
        Replica.of(
            sweepGraph, c, random.nextBoolean() ? others : Moves.SINGLE, start.toArray(), seed);
    for (int sweep = 0; sweep < 80; sweep++) {
      replica.sweep(sweep < 10 ? sweepGraph.typicalGain / 2 : 0);
    }
    ColoringState end =
        new ColoringState(graph, Coloring.of(c, sweepGraph.inExactOrder(replica.colors)));

    assertThat(replica.value).isEqualTo((double) (end.value() - graph.value(start)));
    for (int v = 0; v < 70; v++) {
      assertThat(end.bestGain(v)).isNotPositive();
    }
  }

  @Property(seed = "3", tries = 60)
  void bothRowKernelsMakeTheSameMovesAndHoldAHeavyVertex(
      @ForAll long seed, @ForAll @IntRange(max = 4) int kind, @ForAll Weights weights) {
    Random random = new Random(seed);
    int n = 20 + random.nextInt(150);
    int c = COLOR_COUNTS[kind];
    WeightedGraph light = RandomInstances.graph(random, n, 0.5, weights);
    GraphBuilder builder = WeightedGraph.builder(n + 1);
    light.forEachEdge(builder::addEdge);
    for (int v = 0; v < n; v++) {
      builder.addEdge(v, n, (v % 2 == 0 ? 6 : -6) * light.maxAbsWeight());
    }
    WeightedGraph graph = builder.build();
    Coloring start = RandomInstances.coloring(random, n + 1, c);
    Moves moves = c == 2 && random.nextBoolean() ? Moves.CHAINS : Moves.SINGLE;
    List<int[]> ends = new ArrayList<>();
    for (RowKernel kernel : List.of(new ScalarRows(), new VectorRows())) {
      WeightMatrix matrix = new WeightMatrix(graph, kernel);
      SweepGraph layout = new SweepGraph(graph, matrix, null);
      Replica replica = Replica.of(layout, c, moves, start.toArray(), seed);
      for (int sweep = 0; sweep < 5; sweep++) {
        replica.sweep(layout.typicalGain / (1 + sweep));
      }
      ends.add(replica.colors);
      long gain = graph.value(Coloring.of(c, replica.colors)) - graph.value(start);
      assertThat(replica.value).isCloseTo((double) gain, within((matrix.unit - 1.0) * n * n));
    }
    assertThat(ends.get(0)).isEqualTo(ends.get(1)).isNotEqualTo(start.toArray());
    assertThat(ends.get(0)[n]).isEqualTo(start.colorOf(n));
  }

  @Property(seed = "2", tries = 3)
  void anEdgeIsCutAsOftenAsBoltzmannSays(@ForAll @IntRange(min = 2, max = 4) int c) {
    int edges = 5000;
    GraphBuilder matching = WeightedGraph.builder(2 * edges);
    for (int v = 0; v < edges; v++) {
      matching.addEdge(v, v + edges, 1);
    }
    Replica replica =
        Replica.of(new SweepGraph(matching.build()), c, Moves.SINGLE, new int[2 * edges], c);
    for (int sweep = 0; sweep < 30; sweep++) {
      replica.sweep(1);
    }
    double odds = (c - 1) * Math.E;

    assertThat(replica.value / edges).isCloseTo(odds / (1 + odds), within(0.03));
  }

  /** Each vertex is barred from one color by a huge edge to a triangle. */
  @Test
  void hugeWeightsLeaveTheTemperaturesToTheLightEdges() {
    int n = 600;
    WeightedGraph light = RandomInstances.graph(new Random(1), n, 0.02, Weights.SIGNED);
    GraphBuilder barred = WeightedGraph.builder(n + 3);
    light.forEachEdge(barred::addEdge);
    for (int v = 0; v < n + 3; v++) {
      barred.addEdge(v, n + (v + 1) % 3, v < n ? 1L << 20 : 1L << 32);
    }
    Schedule plain = schedule(light, 2);
    Schedule spoiled = schedule(barred.build(), 3);

    assertThat(spoiled.at(0.5) / plain.at(0.5)).isBetween(0.6, 1.6);
    assertThat(spoiled.cold() / plain.cold()).isBetween(0.6, 1.6);
  }

  @Test
  void weightsOfTwoSizesGetAStageEach() {
    WeightedGraph part = RandomInstances.graph(new Random(1), 300, 0.03, Weights.SIGNED);
    GraphBuilder both = WeightedGraph.builder(600);
    part.forEachEdge((u, v, w) -> both.addEdge(u, v, w).addEdge(300 + u, 300 + v, w << 20));
    Schedule alone = schedule(part, 2);
    Schedule schedule = schedule(both.build(), 2);

    assertThat(alone.hasOneStage()).isTrue();
    assertThat(schedule.at(0.1) / (1 << 20)).isBetween(alone.cold(), alone.hot());
    assertThat(schedule.at(0.6)).isBetween(alone.cold(), alone.hot());
  }

  private static Schedule schedule(WeightedGraph graph, int c) {
    return new ReplicaAnnealing(graph, c, 1, Budget.ofWork(1e12, Deadline.never())).schedule();
  }
}
