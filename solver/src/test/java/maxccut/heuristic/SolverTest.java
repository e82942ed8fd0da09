package maxccut.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.heuristic.internal.anneal.ScalarKernel;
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

  @Property(seed = "3", tries = 4)
  void stepsGiveTheSameColoringWithEitherKernel(@ForAll @IntRange(min = 2, max = 5) int c) {
    WeightedGraph graph = RandomInstances.graph(new Random(c), 1000, 0.016, Weights.GENERAL);
    SolveOptions options = SolveOptions.defaults().withThreads(2).withSteps(150);
    SolveResult scalar =
        Solver.solve(graph, c, options, Deadline.never(), SolveListener.NONE, new ScalarKernel());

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
