package maxccut.bound.internal.wide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.checker.internal.check.Decisions;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WideProgramTest {
  @Property(seed = "1", tries = 150)
  void boundAndColoringAgreeWithExhaustion(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    WeightedGraph graph = RandomInstances.small(new Random(seed), c, weights);
    WideProgram program = new WideProgram(graph, c);
    program.refine(Deadline.never(), Deadline.never());
    long optimum = Exhaustive.optimum(graph, c);

    assertThat(bound(graph, c, program)).isEqualTo(optimum);
    assertThat(graph.value(program.coloring(Deadline.never()).orElseThrow())).isEqualTo(optimum);
  }

  /** With no spare memory every table is made again; with some, there are checkpoints. */
  @Property(seed = "2", tries = 100)
  void tracesBackInAnyOrderAndAnyMemory(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 4) int c,
      @ForAll Weights weights,
      @ForAll @IntRange(max = 4000) int spareBytes)
      throws Refusal {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.small(random, c, weights);
    int[] order = shuffled(graph.vertexCount(), random);
    PlannedOrder planned = PlannedOrder.of(graph, c, order, 1e9).orElseThrow();

    int[] colors = new Traceback(graph, order, planned.plan(), Deadline.never()).run(spareBytes);

    assertThat(graph.value(Coloring.of(c, colors))).isEqualTo(Exhaustive.optimum(graph, c));
  }

  @Property(seed = "5", tries = 50)
  void rotationsKeepTrackOfTheirTables(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int c) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 80, 0.02, Weights.GENERAL);
    RotationAnnealing annealing = new RotationAnnealing(graph, c, shuffled(80, random));
    double before = annealing.bestCost();

    annealing.run(40, new SplittableRandom(seed), Deadline.never());

    PlannedOrder planned = PlannedOrder.of(graph, c, annealing.order(), 1e15).orElseThrow();
    double largest =
        IntStream.range(0, 80).mapToDouble(planned.plan()::tableEntries).max().orElseThrow();
    assertThat(annealing.bestCost())
        .isLessThan(before)
        .isEqualTo(planned.entries() + WideTuning.WEIGHT_OF_LARGEST * largest);
  }

  @Property(seed = "3", tries = 50)
  void theAnnealerKeepsTrackOfItsFrontiers(@ForAll long seed) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 30, 0.15, Weights.GENERAL);
    FrontierAnnealing annealing = new FrontierAnnealing(graph, shuffled(30, random));
    annealing.run(20, new SplittableRandom(seed), Deadline.never());

    int width = 0;
    Set<Integer> placed = new HashSet<>();
    for (int v : annealing.order()) {
      placed.add(v);
      Set<Integer> frontier = new HashSet<>();
      graph.forEachEdge(
          (a, b, weight) -> {
            if (placed.contains(a) != placed.contains(b)) {
              frontier.add(placed.contains(a) ? a : b);
            }
          });
      width = Math.max(width, frontier.size());
    }
    assertThat(placed).hasSize(30);
    assertThat(annealing.width()).isEqualTo(width);
  }

  /** The memory holds a few tables on 14 vertices, and greedy orders need more. */
  @Example
  void findsTheSweepAlongARenumberedTube() {
    WeightedGraph tube = tube(14, 60);
    WideProgram program = new WideProgram(tube, 2, 300_000, Deadline.never());
    assertThat(program.seconds()).isInfinite();
    while (program.mayImprove()) {
      program.refine(Deadline.never(), Deadline.never());
    }

    assertThat(tube.value(program.coloring(Deadline.never()).orElseThrow()))
        .isEqualTo(bound(tube, 2, program));
    assertThat(program.coloring(Deadline.after(Duration.ZERO))).isEmpty();
  }

  @Example
  void givesUpAtOnceOnAnExpander() {
    WeightedGraph graph = RandomInstances.graph(new Random(1), 400, 0.03, Weights.GENERAL);
    WideProgram program = new WideProgram(graph, 2);
    program.refine(Deadline.never(), Deadline.never());

    assertThat(program.mayImprove()).isFalse();
    assertThat(program.seconds()).isInfinite();
    assertThatIllegalStateException().isThrownBy(program::pieces);
  }

  private static long bound(WeightedGraph graph, int c, WideProgram program) {
    return CheckerBridge.provedBound(
            CheckerBridge.canonical(graph), c, Decisions.NONE, program.pieces(), Deadline.never())
        .orElseThrow();
  }

  private static WeightedGraph tube(int around, int length) {
    Random random = new Random(1);
    int[] name = shuffled(around * length, random);
    GraphBuilder builder = WeightedGraph.builder(name.length);
    for (int v = 0; v < name.length; v++) {
      builder.addEdge(name[v], name[v - v % around + (v + 1) % around], random.nextInt(2) * 2 - 1);
      if (v >= around) {
        builder.addEdge(name[v], name[v - around], random.nextInt(2) * 2 - 1);
      }
    }
    return builder.build();
  }

  private static int[] shuffled(int n, Random random) {
    return n == 0 ? new int[0] : random.ints(0, n).distinct().limit(n).toArray();
  }
}
