package maxccut.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.bound.internal.relax.CheckerBridge;
import maxccut.checker.internal.check.Decisions;
import maxccut.checker.internal.check.DefinitenessCheck;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Matrix;
import maxccut.checker.internal.proof.Patch;
import maxccut.checker.internal.proof.Pieces;
import maxccut.checker.internal.proof.Refusal;
import maxccut.checker.internal.proof.TreeEntry;
import maxccut.graph.WeightedGraph;
import maxccut.internal.Sha256;
import maxccut.search.Deadline;
import maxccut.testing.Exhaustive;
import maxccut.testing.RandomInstances;
import maxccut.testing.Weights;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CheckerTest {
  private static final WeightedGraph TRIANGLE = Fixtures.cliques(1, 3, 1);
  private static final int[] AROUND = {0, 1, 2};

  @Property(seed = "1", tries = 200)
  void noAlterationProvesLessThanTheOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph graph = RandomInstances.small(random, c, weights);
    long optimum = Exhaustive.optimum(graph, c);
    for (Certificate honest :
        List.of(Fixtures.semidefinite(graph, c), Fixtures.cycles(graph, c, true))) {
      assertThat(check(graph, c, honest.upperBound() - 1, piecesOf(honest)).proved()).isFalse();
      for (int attempt = 0; attempt < 20; attempt++) {
        assertThat(check(graph, c, optimum - 1, altered(piecesOf(honest), random)).proved())
            .isFalse();
      }
    }
  }

  private static Pieces piecesOf(Certificate certificate) {
    return ((TreeEntry.Leaf) certificate.entries().get(0)).pieces();
  }

  private static Pieces altered(Pieces pieces, Random random) {
    double size = Math.pow(10, -random.nextInt(5));
    List<Cycle> cycles = new ArrayList<>();
    for (Cycle cycle : pieces.cycles()) {
      char[] signs = cycle.signs().toCharArray();
      if (random.nextDouble() < size) {
        signs[random.nextInt(signs.length)] = random.nextBoolean() ? '+' : '-';
      }
      long amount = scaled(new long[] {cycle.amount()}, 1 + size * random.nextGaussian())[0];
      cycles.add(new Cycle(amount, cycle.vertices(), new String(signs)));
    }
    List<Patch> patches = new ArrayList<>();
    for (Patch patch : pieces.patches()) {
      patches.add(new Patch(patch.vertices(), patch.edges(), scaled(patch.weights(), 1 + size)));
    }
    Matrix matrix = pieces.matrix();
    if (matrix != null) {
      matrix =
          new Matrix(
              scaled(matrix.diagonal(), 1 - size * random.nextDouble()),
              scaled(matrix.offDiagonal(), 1 + size * random.nextGaussian()),
              matrix.order());
    }
    return new Pieces(pieces.exponent() + (random.nextInt(9) - 4) / 4, cycles, patches, matrix);
  }

  private static long[] scaled(long[] numbers, double factor) {
    return Arrays.stream(numbers).map(number -> Math.round((double) number * factor)).toArray();
  }

  /**
   * A Laplacian is singular, so less on its diagonal is indefinite, by far less than a rounding.
   */
  @Property(seed = "1", tries = 150)
  void tellsDefiniteFromBarelyIndefinite(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(120);
    WeightedGraph graph =
        RandomInstances.graph(random, n, Math.pow(random.nextDouble(), 3), Weights.HUGE);
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(shuffled, random);
    int[] order = shuffled.stream().mapToInt(v -> v).toArray();
    long[] diagonal = new long[n];
    graph.forEachEdge(
        (u, v, weight) -> {
          diagonal[u] += Math.abs(weight);
          diagonal[v] += Math.abs(weight);
        });

    assertThat(factors(graph, Arrays.stream(diagonal).map(d -> d + 100_000).toArray(), order))
        .isTrue();
    diagonal[random.nextInt(n)]--;
    assertThat(factors(graph, diagonal, order)).isFalse();
  }

  private static boolean factors(WeightedGraph graph, long[] diagonal, int[] order) {
    try {
      DefinitenessCheck check = new DefinitenessCheck(diagonal, order, () -> false);
      for (int u = 0; u < diagonal.length; u++) {
        for (int v = 0; v < u; v++) {
          check.addEntry(u, v, -Math.abs(graph.weightBetween(u, v)));
        }
      }
      check.factor();
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  @Property(seed = "1", tries = 200)
  void theValueStepDividesEveryValue(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int c, @ForAll Weights weights) {
    Random random = new Random(seed);
    WeightedGraph torus = Fixtures.torus(random, 3, 4, weights);
    long value = torus.value(RandomInstances.coloring(random, 12, c));
    assertThat(value % CheckerBridge.valueStep(torus, c)).isZero();
  }

  @Example
  void roundsDownByParityOnlyForTwoColors() {
    assertThat(check(TRIANGLE, 2, 2, Pieces.NONE).proved()).isTrue();
    assertThat(check(TRIANGLE, 3, 2, Pieces.NONE).proved()).isFalse();
  }

  @Example
  void refusesAnotherGraphOrC() {
    Certificate certificate = new Certificate(Sha256.of(TRIANGLE), 2, 100, Pieces.NONE);
    assertThat(Checker.check(TRIANGLE, 2, certificate).proved()).isTrue();
    assertThat(Checker.check(TRIANGLE, 3, certificate).reason()).contains("for c = 2, not c = 3");
    assertThat(Checker.check(Fixtures.cliques(1, 3, 2), 2, certificate).reason())
        .contains("another graph");
  }

  @Example
  void refusesBadCycles() {
    assertThat(reason(2, new Cycle(1, AROUND, "+++"))).isEmpty();
    assertThat(reason(3, new Cycle(1, AROUND, "+++"))).contains("not frustrated");
    assertThat(reason(2, new Cycle(1, AROUND, "++-"))).contains("not frustrated");
    assertThat(reason(2, new Cycle(1, new int[0], ""))).contains("not frustrated");
    assertThat(reason(2, new Cycle(-1, AROUND, "+--"))).contains("negative");
    assertThat(reason(2, new Cycle(1, AROUND, "+"))).contains("one sign per step");
    assertThat(reason(2, new Cycle(1, AROUND, "+-x"))).contains("other than");
    assertThat(reason(2, new Cycle(1, new int[] {0, 1, 3}, "+++"))).isEmpty();
    assertThat(reason(2, new Cycle(1, new int[] {0, 1, 1}, "+++"))).contains("itself");
    assertThat(reason(2, new Cycle(1, new int[] {0, 1, 6}, "+++"))).contains("lacks");
    assertThat(reason(2, new Cycle(Long.MAX_VALUE, AROUND, "+++"))).contains("overflow");
  }

  /** So no test passes while an optimizer's pieces are refused and skipped. */
  @Example
  void aFlawInOurOwnPiecesFailsATest() {
    Pieces flawed = new Pieces(0, List.of(new Cycle(1, AROUND, "++-")), List.of(), null);

    assertThatThrownBy(
            () ->
                CheckerBridge.provedBound(
                    CheckerBridge.canonical(TRIANGLE), 2, Decisions.NONE, flawed, Deadline.never()))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("not frustrated");
  }

  @Example
  void refusesBadPatches() {
    long[] ones = {1, 1, 1};
    assertThat(reason(2, new Patch(AROUND, AROUND, ones))).isEmpty();
    assertThat(reason(2, new Patch(new int[] {0, 1}, AROUND, ones))).contains("without listing");
    assertThat(reason(2, new Patch(new int[] {0, 1, 2, 1}, AROUND, ones))).contains("twice");
    assertThat(reason(2, new Patch(AROUND, new int[] {0, 1, 3}, ones))).contains("lacks");
    assertThat(reason(2, new Patch(AROUND, AROUND, new long[2]))).contains("one weight per edge");
    assertThat(reason(Integer.MAX_VALUE, new Patch(AROUND, AROUND, ones))).isEmpty();
    assertThat(reason(2, new Patch(AROUND, AROUND, new long[] {1L << 62, 1L << 62, 1})))
        .contains("overflow");
  }

  @Example
  void refusesBadMatrices() {
    long[] diagonal = {9, 9, 9, 9};
    long[] ones = {1, 1, 1};
    int[] order = {3, 1, 0, 2};
    assertThat(reason(new Matrix(diagonal, ones, order))).isEmpty();
    assertThat(reason(new Matrix(ones, ones, order))).contains("one entry per vertex");
    assertThat(reason(new Matrix(diagonal, ones, new int[] {3, 1, 1, 2})))
        .contains("each vertex once");
    assertThat(reason(new Matrix(diagonal, new long[] {10, 0, 0}, order))).contains("definite");
    assertThat(reason(new Matrix(new long[] {9, 9, 9, -9}, ones, order))).contains("definite");
    assertThat(reason(new Matrix(new long[] {1L << 54, 9, 9, 9}, ones, order))).contains("2^53");
    assertThat(
            check(TRIANGLE, 2, 3, new Pieces(Integer.MIN_VALUE, List.of(), List.of(), null))
                .reason())
        .contains("exponent");
  }

  private static String reason(int c, Cycle cycle) {
    return check(TRIANGLE, c, 3, new Pieces(0, List.of(cycle), List.of(), null)).reason();
  }

  private static String reason(int c, Patch patch) {
    return check(TRIANGLE, c, 3, new Pieces(0, List.of(), List.of(patch), null)).reason();
  }

  private static String reason(Matrix matrix) {
    return check(TRIANGLE, 2, 3, Pieces.NONE.with(matrix)).reason();
  }

  private static Verdict check(WeightedGraph graph, int c, long claim, Pieces pieces) {
    return Checker.check(graph, c, new Certificate(Sha256.of(graph), c, claim, pieces));
  }
}
