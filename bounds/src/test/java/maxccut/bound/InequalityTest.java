package maxccut.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.checker.internal.check.Decisions;
import maxccut.checker.internal.check.PiecesCheck;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.Refusal;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.testing.Exhaustive;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class InequalityTest {
  /**
   * On the graph whose weights are the inequality's, its cap must be a bound, and for signs the
   * optimum.
   */
  @Property(seed = "1", tries = 300)
  void theCapOfAnInequalityIsABound(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll boolean signsOnly)
      throws Refusal {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(5);
    int[] b = random.ints(n, -3, 4).map(x -> signsOnly ? (x < 0 ? -1 : 1) : x).toArray();
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v, (long) b[u] * b[v]);
      }
    }
    WeightedGraph graph = builder.build();
    long optimum = Exhaustive.optimum(graph, c);

    assertThat(bound(graph, c, new Hypermetric(1, IntStream.range(0, n).toArray(), b)))
        .isBetween(optimum, signsOnly ? optimum : graph.positiveWeight());
  }

  @Example
  void aPairThatNeedNotDifferTakesNoNegativeAmount() {
    WeightedGraph graph = WeightedGraph.builder(2).addEdge(0, 1, -1).build();
    assertThatThrownBy(
            () -> bound(graph, 3, new Hypermetric(-1, new int[] {0, 1}, new int[] {1, 1})))
        .hasMessageContaining("negative amount");
  }

  @Example
  void aVertexIsListedOnce() {
    WeightedGraph graph = WeightedGraph.builder(2).addEdge(0, 1, 1).build();
    assertThatThrownBy(
            () -> bound(graph, 2, new Hypermetric(1, new int[] {0, 1, 1}, new int[] {1, 1, 1})))
        .hasMessageContaining("twice");
  }

  private static long bound(WeightedGraph graph, int c, Hypermetric inequality) throws Refusal {
    return PiecesCheck.provedBound(
        CheckerBridge.canonical(graph),
        c,
        Decisions.NONE,
        new Pieces(0, List.of(), List.of(), List.of(inequality), null),
        () -> false);
  }
}
