package maxccut.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.kflip.ClimbListener;
import maxccut.kflip.ClimbOptions;
import maxccut.kflip.ClimbResult;
import maxccut.kflip.Engine;
import maxccut.kflip.HillClimbing;
import maxccut.model.IlpModel;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** The ILP with a radius and the k-flip engines share no code, so each checks the other. */
class EngineAgreementTest {
  private static final IlpSolver SCIP = IlpSolver.open(Backend.SCIP);
  private static final ClimbOptions OPTIONS = ClimbOptions.defaults().withThreads(1);

  @Provide
  Arbitrary<Weights> exactInFloatingPoint() {
    return Arbitraries.of(Weights.UNIT, Weights.SIGNED, Weights.GENERAL);
  }

  @Property(seed = "1", tries = 40)
  void allAgreeOnSmallGraphs(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int c,
      @ForAll("exactInFloatingPoint") Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.small(random, c, weights);
    int n = graph.vertexCount();
    Coloring start = climb(graph, RandomInstances.coloring(random, n, c), 1);
    int k = 1 + random.nextInt(n);

    assertThat(bestWithin(graph, start, k)).isEqualTo(Exhaustive.bestWithin(graph, start)[k]);
    for (Engine engine : Engine.values()) {
      assertAgreement(graph, start, k, engine);
    }
  }

  /** The start is a local optimum, so that the smallest improving flip is a deep one. */
  @Property(seed = "1", tries = 6, shrinking = ShrinkingMode.OFF)
  void theFastEngineAgreesOnLargerGraphs(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 30 + random.nextInt(171);
    int c = 2 + random.nextInt(4);
    Weights weights =
        c == 2 && random.nextBoolean()
            ? Weights.UNIT
            : random.nextBoolean() ? Weights.SIGNED : Weights.GENERAL;
    WeightedGraph graph = RandomInstances.graph(random, n, 2.5 / n, weights);
    Coloring start = climb(graph, RandomInstances.coloring(random, n, c), 3 + random.nextInt(8));

    assertAgreement(graph, start, 12, Engine.FAST);
  }

  /** The ILP finds no gain below the size of the engine's flip, and at least its gain at it. */
  private static void assertAgreement(WeightedGraph graph, Coloring start, int k, Engine engine) {
    ClimbResult search =
        HillClimbing.searchOnce(graph, start, k, OPTIONS.withEngine(engine), Deadline.never());
    int size = search.flips().isEmpty() ? k + 1 : search.flips().get(0).k();
    assertThat(bestWithin(graph, start, size - 1)).isEqualTo(graph.value(start));
    if (size <= k) {
      assertThat(search.value()).isGreaterThan(graph.value(start));
      assertThat(bestWithin(graph, start, size)).isGreaterThanOrEqualTo(search.value());
    }
  }

  private static Coloring climb(WeightedGraph graph, Coloring start, int k) {
    return HillClimbing.improve(
            graph, start, OPTIONS.withMaxK(k), Deadline.never(), ClimbListener.NONE)
        .coloring();
  }

  private static long bestWithin(WeightedGraph graph, Coloring start, int k) {
    IlpModel model = IlpModel.of(graph, start.colorCount()).withStart(start).withRadius(k);
    IlpResult result = SCIP.solve(model, 1, Deadline.never());
    assertThat(result.meetsBound()).isTrue();
    return result.upperBound();
  }
}
