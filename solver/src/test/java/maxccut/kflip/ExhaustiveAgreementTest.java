package maxccut.kflip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ExhaustiveAgreementTest {
  private static final ClimbOptions FAST = ClimbOptions.defaults();
  private static final ClimbOptions PAPER = FAST.withEngine(Engine.PAPER);

  @Property(seed = "1", tries = 2000)
  void bothEnginesFindASmallestFlip(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int c,
      @ForAll Weights weights,
      @ForAll Set<SpeedUp> speedUps) {
    Random random = new Random(seed);
    WeightedGraph graph = smallGraph(random, c, weights);
    int n = graph.vertexCount();
    Coloring start = Instances.start(random, graph, c, random.nextInt(4));
    long[] best = Exhaustive.bestWithin(graph, start);
    int smallest = IntStream.rangeClosed(1, n).filter(k -> best[k] > best[0]).findFirst().orElse(0);

    for (ClimbOptions options : new ClimbOptions[] {FAST, PAPER.withSpeedUps(speedUps)}) {
      ClimbResult result = HillClimbing.searchOnce(graph, start, n, options, Deadline.never());
      assertThat(result.value()).isEqualTo(graph.value(result.coloring()));
      if (smallest == 0) {
        assertThat(result.flips()).isEmpty();
        assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
      } else {
        assertThat(result.flips()).extracting(Flip::k).containsExactly(smallest);
        assertThat(result.value()).isGreaterThan(best[0]).isLessThanOrEqualTo(best[smallest]);
        assertThat(Instances.smallestFlip(graph, start, smallest, options)).isEqualTo(smallest);
        assertThat(IntStream.range(0, n).filter(v -> differs(start, result.coloring(), v)))
            .hasSize(smallest);
      }
    }
  }

  @Property(seed = "2", tries = 1000)
  void aClimbEndsWithTheRadiusItClaims(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int c,
      @ForAll Weights weights,
      @ForAll Engine engine,
      @ForAll Set<SpeedUp> speedUps) {
    Random random = new Random(seed);
    WeightedGraph graph = smallGraph(random, c, weights);
    int maxK = 1 + random.nextInt(graph.vertexCount());
    Coloring start = Instances.start(random, graph, c, 0);
    ClimbResult result =
        Instances.climb(
            graph, start, FAST.withEngine(engine).withSpeedUps(speedUps).withMaxK(maxK));

    assertThat(result.certifiedRadius()).isGreaterThanOrEqualTo(maxK);
    assertThat(Exhaustive.bestWithin(graph, result.coloring())[result.certifiedRadius()])
        .isEqualTo(result.value());
    assertThat(result.startValue() + result.flips().stream().mapToLong(Flip::gain).sum())
        .isEqualTo(result.value());
    assertThat(result.startValue()).isEqualTo(graph.value(start));
  }

  /** Both engines skip vertices far from earlier flips. A fresh search skips none. */
  @Property(seed = "3", tries = 400)
  void whatALongClimbRemembersHidesNoFlip(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int c,
      @ForAll Weights weights,
      @ForAll Engine engine,
      @ForAll @IntRange(min = 1, max = 5) int maxK) {
    Random random = new Random(seed);
    WeightedGraph graph = Instances.band(random, 80, c, weights);
    Coloring start = Instances.start(random, graph, c, 0);
    ClimbResult result = Instances.climb(graph, start, FAST.withEngine(engine).withMaxK(maxK));

    assertThat(result.flips()).hasSizeGreaterThan(3);
    ClimbOptions other = engine == Engine.FAST ? PAPER : FAST;
    assertThat(Instances.smallestFlip(graph, result.coloring(), maxK, other)).isZero();
  }

  /** Small graphs end before the rules for deep searches matter. */
  @Property(seed = "4", tries = 150)
  void theEnginesAgreeOnDeepFlips(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    int n = 30 + random.nextInt(c == 2 ? 171 : 40);
    WeightedGraph graph =
        Instances.band(random, n, c == 2 || weights != Weights.UNIT ? 2 : c, weights);
    int k = c == 2 ? 12 : c == 3 ? 8 : 6;
    Coloring start = Instances.start(random, graph, c, k / 2 + random.nextInt(k / 2));

    assertThat(Instances.smallestFlip(graph, start, k, FAST))
        .isEqualTo(Instances.smallestFlip(graph, start, k, PAPER));
  }

  /** In a dense graph, the last slots of a flip must make up a large loss. */
  @Property(seed = "5", tries = 600)
  void theEnginesAgreeWhereMovesAreCostly(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.graph(random, 16 + random.nextInt(8), 0.7, weights);
    int k = 3 + random.nextInt(3);
    Coloring start = Instances.start(random, graph, c, k - 1);

    assertThat(Instances.smallestFlip(graph, start, k, FAST))
        .isEqualTo(Instances.smallestFlip(graph, start, k, PAPER));
  }

  private static boolean differs(Coloring a, Coloring b, int vertex) {
    return a.colorOf(vertex) != b.colorOf(vertex);
  }

  private static WeightedGraph smallGraph(Random random, int c, Weights weights) {
    int n = new int[] {13, 9, 7, 6}[c - 2] - random.nextInt(3);
    return switch (random.nextInt(4)) {
      case 0 -> Instances.withTwins(random, n, weights);
      case 1 -> Instances.band(random, n, 2, weights);
      case 2 -> RandomInstances.graph(random, n, 0.6, weights);
      default -> RandomInstances.small(random, c, weights);
    };
  }
}
