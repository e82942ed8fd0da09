package maxccut.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import maxccut.bound.internal.patches.SweepOrder;
import maxccut.bound.internal.patches.Transitions;
import maxccut.bound.internal.patches.Window;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class UpperBoundsTest {
  @Property(seed = "1", tries = 200)
  void solvesSmallGraphsExactly(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    WeightedGraph graph = RandomInstances.small(new Random(seed), c, weights);
    assertThat(checked(graph, c).upperBound()).isEqualTo(Exhaustive.optimum(graph, c));
  }

  @Property(seed = "1", tries = 150)
  void noRelaxationIsBelowTheOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    WeightedGraph graph = RandomInstances.small(new Random(seed), c, weights);
    long optimum = Exhaustive.optimum(graph, c);
    for (Certificate certificate :
        List.of(Fixtures.semidefinite(graph, c), Fixtures.cycles(graph, c, c > 2))) {
      assertThat(certificate.upperBound()).isBetween(optimum, graph.positiveWeight());
      assertThat(Checker.check(graph, c, certificate).proved()).isTrue();
    }
  }

  @Property(seed = "1", tries = 100)
  void aWindowFindsItsBestCut(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c) {
    WeightedGraph graph = RandomInstances.small(new Random(seed), Math.max(3, c), Weights.GENERAL);
    ScaledProblem instance = new ScaledProblem(graph, c);
    int[] order = SweepOrder.find(graph, c, 1, 1e9, 1e9).orElseThrow();
    Window window = new Window(instance, order, new Transitions(c));
    int[] weights =
        Arrays.stream(window.edges)
            .map(e -> (int) graph.weightBetween(instance.smallerEnd[e], instance.largerEnd[e]))
            .toArray();

    BitSet cut = window.bestCut(weights, window.newTables());

    assertThat(cut.stream().mapToLong(i -> weights[i]).sum())
        .isEqualTo(Exhaustive.optimum(graph, c));
  }

  /** On a clique whose size c divides, the relaxation is exact. */
  @Property(seed = "1")
  void meetsTheOptimumOfSeveralCliques(@ForAll @IntRange(min = 2, max = 6) int c) {
    long cutPerClique = 60L * (60 - 60 / c) / 2;
    assertThat(checked(Fixtures.cliques(2, 60, 7), c).upperBound()).isEqualTo(2 * 7 * cutPerClique);
  }

  @Example
  void handlesGraphsWithNothingToCut() {
    assertThat(checked(WeightedGraph.builder(0).build(), 2).upperBound()).isZero();
    assertThat(checked(WeightedGraph.builder(1).build(), 2).upperBound()).isZero();
    assertThat(checked(WeightedGraph.builder(5).build(), 3).upperBound()).isZero();
    assertThat(checked(Fixtures.cliques(2, 40, -3), 3).upperBound()).isZero();
  }

  @Example
  void convergesWhereEveryEdgeCanBeCut() {
    assertThat(checked(GSet.graph("G48"), 2).upperBound()).isEqualTo(6000);
    assertThat(checked(Fixtures.cliques(1, 30, 1), 30).upperBound()).isEqualTo(435);
    assertThat(checked(Fixtures.cliques(1, 30, 1), Integer.MAX_VALUE).upperBound()).isEqualTo(435);
  }

  @Example
  void handlesWeightsUpToTheLimit() {
    long weight = WeightedGraph.MAX_TOTAL_WEIGHT / 436;
    GraphBuilder builder = WeightedGraph.builder(32).addEdge(30, 31, 1);
    Fixtures.cliques(1, 30, weight).forEachEdge(builder::addEdge);
    assertThat(checked(builder.build(), 2).upperBound()).isBetween(225 * weight + 1, 226 * weight);
  }

  /** Gurobi proved these optima for the paper. */
  @Example
  void meetsKnownOptimaOfGrids() {
    assertThat(checked(GSet.graph("G11"), 2).upperBound()).isEqualTo(564);
    assertThat(Fixtures.cycles(GSet.graph("G13"), 4, false).upperBound()).isGreaterThan(690);
    assertThat(checked(GSet.graph("G13"), 4).upperBound()).isEqualTo(690);
  }

  /** The paper has a cut of 3064, and Gurobi's bound of 3158. */
  @Example
  void combinesTheRelaxations() {
    Certificate certificate = Fixtures.semidefinite(GSet.graph("G14"), 2);
    assertThat(certificate.upperBound()).isBetween(3064L, 3157L);
    assertThat(Checker.check(GSet.graph("G14"), 2, certificate).proved()).isTrue();
  }

  @Property(seed = "1")
  void inequalitiesOnAllPairsGoBelowThoseOnEdges(@ForAll @IntRange(min = 2, max = 3) int c) {
    WeightedGraph graph = RandomInstances.graph(new Random(1), 70, 0.2, Weights.GENERAL);
    BoundResult result = checked(graph, c);
    assertThat(result.upperBound()).isLessThan(Fixtures.semidefinite(graph, c).upperBound());
    assertThat(result.method()).isEqualTo("sdp+hypermetric");
  }

  @Example
  void saysSoIfAGraphIsTooLargeToFactor() {
    Random random = new Random(1);
    GraphBuilder builder = WeightedGraph.builder(60_000);
    for (int edge = 0; edge < 200_000; edge++) {
      builder.addEdge(random.nextInt(60_000), random.nextInt(60_000), 1);
    }
    WeightedGraph graph = builder.build();

    BoundResult result = UpperBounds.compute(graph, 2, Deadline.after(Duration.ofMillis(300)));

    assertThat(result.notice().orElseThrow()).contains("too large to factor");
    assertThat(Checker.check(graph, 2, result.certificate()).proved()).isTrue();
  }

  @Example
  void returnsAProofWhenCancelled() {
    WeightedGraph graph = Fixtures.torus(new Random(1), 30, 30, Weights.GENERAL);
    Deadline deadline = Deadline.never();
    deadline.cancel();

    BoundResult result = UpperBounds.compute(graph, 3, deadline);

    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.upperBound()).isEqualTo(graph.positiveWeight());
    assertThat(result.notice()).isEmpty();
    assertThat(Checker.check(graph, 3, result.certificate()).proved()).isTrue();
  }

  @Example
  void refusesOneColor() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> UpperBounds.compute(Fixtures.cliques(1, 3, 1), 1, Deadline.never()));
  }

  private static BoundResult checked(WeightedGraph graph, int c) {
    BoundResult result = UpperBounds.compute(graph, c, Deadline.never());
    assertThat(result.stopReason()).isEqualTo(StopReason.COMPLETED);
    assertThat(Checker.check(graph, c, result.certificate())).isEqualTo(new Verdict(true, ""));
    return result;
  }
}
