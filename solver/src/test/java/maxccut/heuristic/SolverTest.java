package maxccut.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.internal.Budget;
import maxccut.heuristic.internal.Incumbent;
import maxccut.heuristic.internal.Workspace;
import maxccut.heuristic.internal.anneal.ScalarKernel;
import maxccut.heuristic.internal.strategy.CoreStrategy;
import maxccut.internal.searching.Crew;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SolverTest {
  @Property(seed = "7", tries = 16)
  void neverEndsBelowItsStartAndStopsAtItsTarget(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int c,
      @ForAll Weights weights,
      @ForAll boolean moh) {
    WeightedGraph graph = RandomInstances.graph(new Random(seed), 70, 0.15, weights);
    SolveOptions options = SolveOptions.defaults().withThreads(1);
    SolveResult good =
        Moh.solve(graph, c, options.withSteps(300), Deadline.never(), SolveListener.NONE);
    BiFunction<SolveOptions, SolveListener, SolveResult> search =
        (given, listener) ->
            moh
                ? Moh.solve(graph, c, given, Deadline.never(), listener)
                : Solver.solve(graph, c, given, Deadline.never(), listener);
    long target = good.value() - graph.totalAbsWeight() / 50;
    SolveTrace trace = new SolveTrace();

    SolveResult stopped =
        search.apply(options.withSteps(Long.MAX_VALUE / 2).withTarget(target), trace);

    assertThat(
            search
                .apply(options.withSteps(1).withStart(good.coloring()), SolveListener.NONE)
                .value())
        .isGreaterThanOrEqualTo(good.value());
    assertThat(stopped.stopReason()).isIn(StopReason.TARGET_REACHED, StopReason.OPTIMAL);
    assertThat(trace.secondsTo(target)).isPresent();
    assertThat(trace.improvements())
        .map(SolveTrace.Improvement::value)
        .isSorted()
        .endsWith(stopped.value());
  }

  private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

  @Property(seed = "1", tries = 300)
  void smallGraphsAreSolvedExactly(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    WeightedGraph graph = RandomInstances.small(new Random(seed), c, weights);
    SolveResult result = solve(graph, c, ONE_THREAD.withSteps(1));

    assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
    assertThat(result.value())
        .isEqualTo(graph.value(result.coloring()))
        .isEqualTo(Exhaustive.optimum(graph, c));
  }

  /** Positive edges run between hidden classes and negative ones within, so all can be had. */
  @Property(seed = "2", tries = 24)
  void aPlantedColoringIsFound(@ForAll @IntRange(min = 2, max = 7) int c, @ForAll Weights weights) {
    Random random = new Random(c);
    GraphBuilder builder = WeightedGraph.builder(120);
    RandomInstances.graph(random, 120, 0.3, weights)
        .forEachEdge(
            (u, v, w) -> builder.addEdge(u, v, (u - v) % c == 0 ? -Math.abs(w) : Math.abs(w)));
    WeightedGraph graph = builder.build();
    SolveResult result = solve(graph, c, ONE_THREAD.withSteps(20_000));

    assertThat(result.value()).isEqualTo(graph.positiveWeight());
    assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
  }

  @Test
  void reachesTheOptimaThatThePaperProvedOnGrids() {
    SolveOptions options = ONE_THREAD.withSteps(60_000);
    assertThat(solve(GSet.graph("G32"), 2, options).value()).isEqualTo(1410);
    assertThat(solve(GSet.graph("G12"), 3, options).value()).isEqualTo(663);
  }

  /** Heavy edges freeze first, and single moves cannot turn the clusters that they form. */
  @Test
  void aChainWithWeightsOfManySizesGetsItsOptimum() {
    Random random = new Random(1);
    GraphBuilder builder = WeightedGraph.builder(300);
    for (int v = 0; v < 300; v++) {
      for (int step = 1; step <= 6 && v + step < 300; step++) {
        builder.addEdge(v, v + step, Math.round(1e6 * random.nextGaussian() / (step * step)));
      }
    }
    WeightedGraph band = builder.build();
    SolveResult exact = solve(band, 2, ONE_THREAD.withSteps(1));
    Incumbent best = new Incumbent(band, Coloring.of(2, new int[300]), improved -> {});
    try (Crew crew = new Crew(1)) {
      Workspace space = new Workspace(band, 2, best, crew, 1, new SplittableRandom(1));
      new CoreStrategy(space, ScalarKernel::new, true).run(Budget.ofWork(3e7, Deadline.never()));
    }

    assertThat(exact.stopReason()).isEqualTo(StopReason.OPTIMAL);
    assertThat(best.value()).isEqualTo(exact.value());
  }

  @Test
  void aHurriedSearchStillUsesMoreThanItsPalette() {
    GraphBuilder builder = WeightedGraph.builder(300);
    RandomInstances.graph(new Random(1), 300, 0.1, Weights.SIGNED).forEachEdge(builder::addEdge);
    RandomInstances.graph(new Random(1), 7, 1, Weights.UNIT)
        .forEachEdge((u, v, w) -> builder.addEdge(u, v, 50));
    WeightedGraph graph = builder.build();
    Incumbent best = new Incumbent(graph, Coloring.of(1000, new int[300]), improved -> {});
    try (Crew crew = new Crew(1)) {
      Workspace space = new Workspace(graph, 1000, best, crew, 1, new SplittableRandom(1));
      new CoreStrategy(space, ScalarKernel::new, false).run(Budget.ofWork(1e6, Deadline.never()));
    }

    assertThat(Arrays.copyOf(best.coloring().toArray(), 7)).doesNotHaveDuplicates();
  }

  @Test
  void moreColorsGiveNoLessOnASignedGraph() {
    WeightedGraph graph = RandomInstances.graph(new Random(1), 600, 0.012, Weights.SIGNED);
    SolveOptions options = ONE_THREAD.withSteps(5000);

    assertThat(solve(graph, 30_000, options).value())
        .isGreaterThanOrEqualTo(solve(graph, 4, options).value());
  }

  @Property(seed = "3", tries = 8)
  void stepsGiveTheSameColoringWithEitherKernel(
      @ForAll @IntRange(min = 2, max = 5) int c, @ForAll boolean dense) {
    WeightedGraph graph =
        RandomInstances.graph(
            new Random(c), dense ? 300 : 400, dense ? 0.12 : 0.025, Weights.SIGNED);
    SolveOptions options = SolveOptions.defaults().withThreads(2).withSteps(600);
    SolveResult scalar =
        Solver.solve(graph, c, options, Deadline.never(), SolveListener.NONE, ScalarKernel::new);

    assertThat(solve(graph, c, options).coloring()).isEqualTo(scalar.coloring());
    assertThat(solve(graph, c, options.withSeed(2)).coloring()).isNotEqualTo(scalar.coloring());
    assertThat(scalar.stopReason()).isEqualTo(StopReason.COMPLETED);
    assertThat(scalar.certifiedRadius()).isGreaterThanOrEqualTo(4);
  }

  @Test
  void cancellingReturnsTheBestThatWasReported() {
    WeightedGraph graph = GSet.graph("G55");
    Deadline deadline = Deadline.after(Duration.ofHours(1));
    List<Long> reported = new ArrayList<>();
    SolveListener cancelAtSecond =
        value -> {
          reported.add(value);
          if (reported.size() == 2) {
            deadline.cancel();
          }
        };
    SolveResult result = Solver.solve(graph, 2, ONE_THREAD, deadline, cancelAtSecond);

    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(reported).isSorted().endsWith(result.value());
    assertThat(graph.value(result.coloring())).isEqualTo(result.value());
  }

  @Test
  void refusesASearchThatWouldNeverEnd() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(GSet.graph("G11"), 2, ONE_THREAD))
        .withMessageContaining("time limit");
  }

  private static SolveResult solve(WeightedGraph graph, int c, SolveOptions options) {
    return Solver.solve(graph, c, options, Deadline.never(), SolveListener.NONE);
  }
}
