package maxccut.bound.internal.patches;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.bound.internal.cycles.CyclePacking;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.bound.internal.relax.Inequality;
import maxccut.bound.internal.relax.KeptPieces;
import maxccut.bound.internal.relax.ScaledProblem;
import maxccut.checker.internal.check.Decisions;
import maxccut.checker.internal.check.PiecesCheck;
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

class GapClosingTest {
  private record Ending(boolean closed, long value, KeptPieces best) {}

  @Property(seed = "1", tries = 150)
  void bracketsTheOptimumAndSaysWhetherItIsMet(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.small(random, c, weights);
    Ending ending =
        run(graph, RandomInstances.coloring(random, graph.vertexCount(), c), Deadline.never());

    assertThat(Exhaustive.optimum(graph, c)).isBetween(ending.value, ending.best.bound());
    assertThat(ending.closed).isEqualTo(ending.value == ending.best.bound());
  }

  /** The checker would only make a weaker bound of a false inequality, so look at each. */
  @Property(seed = "1", tries = 40)
  void coresOfCoresGiveTrueInequalities(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int rounds) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 8, 0.95, Weights.UNIT);
    ScaledProblem problem = new ScaledProblem(graph, 3);
    CyclePacking packing = new CyclePacking(problem, new KeptPieces(problem).best);
    Recoloring coloring = new Recoloring(problem, RandomInstances.coloring(random, 8, 3));
    SeedSearch search = new SeedSearch(problem, packing.polytope(), coloring);
    for (int pass = 0; pass < 5; pass++) {
      packing.settle(rounds, Deadline.never());
      search.pass(1, Long.MAX_VALUE, Deadline.never());
    }

    assertThat(packing.polytope().inequalities()).isNotEmpty();
    for (Inequality inequality : packing.polytope().inequalities()) {
      GraphBuilder patch = WeightedGraph.builder(8);
      for (int i = 0; i < inequality.edges().length; i++) {
        int edge = inequality.edges()[i];
        patch.addEdge(
            problem.smallerEnd[edge], problem.largerEnd[edge], inequality.coefficients()[i]);
      }
      assertThat(Exhaustive.optimum(patch.build(), 3)).isLessThanOrEqualTo(inequality.cap());
    }
  }

  @Property(seed = "1", tries = 4)
  void provesARenumberedTorusFromAnyColoring(@ForAll long seed) throws Refusal {
    Random random = new Random(seed);
    WeightedGraph torus = torus(random, 30);
    Ending ending = run(torus, RandomInstances.coloring(random, 900, 3), Deadline.never());

    assertThat(ending.closed).isTrue();
    assertThat(ending.best.pieces().patches()).isNotEmpty();
    assertThat(
            PiecesCheck.provedBound(
                CheckerBridge.canonical(torus),
                3,
                Decisions.NONE,
                ending.best.pieces(),
                () -> false))
        .isEqualTo(ending.value);
  }

  @Example
  void givesUpOnARandomGraphWithoutADeadline() {
    Random random = new Random(1);
    WeightedGraph graph = RandomInstances.graph(random, 200, 0.1, Weights.SIGNED);

    assertThat(run(graph, RandomInstances.coloring(random, 200, 3), Deadline.never()).closed)
        .isFalse();
  }

  @Example
  void claimsNothingWithoutTime() {
    WeightedGraph torus = torus(new Random(1), 10);
    Ending ending = run(torus, Coloring.of(3, new int[100]), Deadline.after(Duration.ZERO));

    assertThat(ending.closed).isFalse();
    assertThat(ending.best.bound()).isEqualTo(torus.positiveWeight());
  }

  /** With this many colors it looks for no coloring itself. */
  @Example
  void takesAColoringThatArrivesLater() {
    WeightedGraph edge = WeightedGraph.builder(2).addEdge(0, 1, 1).build();
    ScaledProblem problem = new ScaledProblem(edge, 100);
    int[] calls = {0};

    assertThat(
            new GapClosing(
                    problem,
                    new CyclePacking(problem, new KeptPieces(problem).best),
                    () -> Coloring.of(100, 0, calls[0]++ < 3 ? 0 : 1),
                    unused -> {})
                .advance(() -> false, Deadline.never()))
        .isTrue();
  }

  private static Ending run(WeightedGraph graph, Coloring start, Deadline deadline) {
    ScaledProblem problem = new ScaledProblem(graph, start.colorCount());
    KeptPieces best = new KeptPieces(problem);
    Coloring[] incumbent = {start};
    boolean closed =
        new GapClosing(
                problem,
                new CyclePacking(problem, best.best),
                () -> incumbent[0],
                better -> {
                  assertThat(graph.value(better)).isGreaterThan(graph.value(incumbent[0]));
                  incumbent[0] = better;
                })
            .advance(() -> false, deadline);
    return new Ending(closed, graph.value(incumbent[0]), best);
  }

  private static WeightedGraph torus(Random random, int side) {
    int n = side * side;
    List<Integer> names = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(names, random);
    GraphBuilder builder = WeightedGraph.builder(n);
    for (int v = 0; v < n; v++) {
      for (int neighbor : new int[] {v - v % side + (v + 1) % side, (v + side) % n}) {
        builder.addEdge(names.get(v), names.get(neighbor), random.nextBoolean() ? 1 : -1);
      }
    }
    return builder.build();
  }
}
