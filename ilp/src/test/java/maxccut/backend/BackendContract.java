package maxccut.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** What every back end must do. The models are small enough for a size-limited Gurobi license. */
abstract class BackendContract {
  abstract IlpSolver solver();

  @Property(seed = "1", tries = 60)
  void findsTheOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    WeightedGraph graph = RandomInstances.small(new Random(seed), c, weights);
    long optimum = Exhaustive.optimum(graph, c);

    IlpResult result = solver().solve(IlpModel.of(graph, c), seed, Deadline.never());

    assertThat(result.value()).hasValue(graph.value(result.coloring().orElseThrow()));
    assertThat(result.upperBound()).isBetween(optimum, graph.positiveWeight());
    if (weights != Weights.HUGE || result.stopReason() == StopReason.OPTIMAL) {
      assertThat(result.value()).hasValue(optimum);
      assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
    }
  }

  @Property(seed = "1", tries = 80)
  void findsTheBestWithinARadius(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.small(random, c, weights);
    int n = graph.vertexCount();
    Coloring start = RandomInstances.coloring(random, n, c);
    int k = random.nextInt(n + 1);
    long[] best = Exhaustive.bestWithin(graph, start);

    IlpModel model = IlpModel.of(graph, c).withStart(start).withRadius(k);
    IlpResult result = solver().solve(model, seed, Deadline.never());

    Coloring found = result.coloring().orElseThrow();
    assertThat(IntStream.range(0, n).filter(v -> found.colorOf(v) != start.colorOf(v)))
        .hasSizeLessThanOrEqualTo(k);
    assertThat(result.upperBound()).isGreaterThanOrEqualTo(best[k]);
    if (weights != Weights.HUGE) {
      assertThat(result.value()).hasValue(best[k]);
      assertThat(result.meetsBound()).isTrue();
    }
    if (result.stopReason() == StopReason.OPTIMAL) {
      assertThat(result.value()).hasValue(best[n]);
    }
  }

  /** The best colorings differ by far less than a solver's tolerances. */
  @Property(seed = "1", tries = 30)
  void claimsNothingWrongOnNearlyEqualLargeWeights(
      @ForAll long seed, @ForAll @IntRange(min = 10, max = 54) int bits) {
    WeightedGraph graph = nearlyEqualWeights(seed, bits);
    long optimum = Exhaustive.optimum(graph, 2);

    IlpResult result = solver().solve(IlpModel.of(graph, 2), 1, Deadline.never());

    assertThat(result.upperBound()).isGreaterThanOrEqualTo(optimum);
    assertThat(result.stopReason() == StopReason.OPTIMAL).isEqualTo(result.meetsBound());
  }

  @Example
  void provesOptimaWhereLargeWeightsShareADivisor() {
    long w = 1L << 55;
    WeightedGraph triangle =
        WeightedGraph.builder(3).addEdge(0, 1, w).addEdge(1, 2, 2 * w).addEdge(0, 2, 3 * w).build();
    IlpResult result = solver().solve(IlpModel.of(triangle, 2), 1, Deadline.never());
    assertThat(result.value()).hasValue(5 * w);
    assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
  }

  @Example
  void keepsTheStartWhenThereIsNoTime() {
    IlpModel model = hardModel();
    Coloring start = RandomInstances.coloring(new Random(1), model.graph().vertexCount(), 3);

    IlpResult result = solver().solve(model.withStart(start), 1, Deadline.after(Duration.ZERO));

    assertThat(result.coloring()).hasValue(start);
    assertThat(result.upperBound()).isEqualTo(model.graph().positiveWeight());
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(solver().solve(model, 1, Deadline.after(Duration.ZERO)).coloring()).isEmpty();
  }

  @Example
  void stopsAtTheTimeLimit() {
    IlpResult result = solver().solve(hardModel(), 1, Deadline.after(Duration.ofMillis(200)));
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
  }

  @Example
  void stopsWhenCancelled() {
    IlpSolver solver = solver();
    Deadline deadline = Deadline.never();
    CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(deadline::cancel);
    assertThat(solver.solve(hardModel(), 1, deadline).stopReason())
        .isEqualTo(StopReason.INTERRUPTED);
  }

  @Example
  void keepsItsStartAtTheMemoryLimit() {
    IlpModel model =
        IlpModel.of(
            RandomInstances.graph(new Random(1), memoryTestVertices(), 0.45, Weights.UNIT), 3);
    Coloring start = RandomInstances.coloring(new Random(1), model.graph().vertexCount(), 3);

    IlpResult result =
        solver()
            .withMemoryLimit(1)
            .solve(model.withStart(start), 1, Deadline.after(Duration.ofMinutes(2)));

    assertThat(result.stopReason()).isEqualTo(StopReason.MEMORY_LIMIT);
    assertThat(result.value().orElseThrow())
        .isBetween(model.graph().value(start), result.upperBound());
  }

  /** The model must outgrow what earlier tests have left free in this process. */
  int memoryTestVertices() {
    return 350;
  }

  static WeightedGraph nearlyEqualWeights(long seed, int bits) {
    Random random = new Random(seed);
    GraphBuilder builder = WeightedGraph.builder(7);
    RandomInstances.graph(random, 7, 0.8, Weights.SIGNED)
        .forEachEdge((u, v, sign) -> builder.addEdge(u, v, (sign << bits) + random.nextInt(5)));
    return builder.build();
  }

  private static IlpModel hardModel() {
    return IlpModel.of(RandomInstances.graph(new Random(1), 50, 0.45, Weights.UNIT), 3);
  }
}
