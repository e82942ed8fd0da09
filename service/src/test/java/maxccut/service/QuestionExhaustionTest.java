package maxccut.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.io.DecimalGraphBuilder;
import maxccut.io.GraphFile;
import maxccut.search.Deadline;
import maxccut.service.Question.Digits;
import maxccut.service.Question.Kind;
import maxccut.service.Question.Sizes;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.io.function.IOFunction;

/** Each question, in each combination, through every operation, against trying all colorings. */
class QuestionExhaustionTest {
  private static final BigDecimal LAST_PLACE = new BigDecimal("1e-15");

  @Property(
      seed = "1",
      tries = 216,
      shrinking = ShrinkingMode.OFF,
      generation = GenerationMode.EXHAUSTIVE)
  void everyCombination(
      @ForAll Kind kind,
      @ForAll Sizes sizes,
      @ForAll Digits digits,
      @ForAll boolean listed,
      @ForAll boolean priced)
      throws IOException {
    Random random = new Random(97L * (kind + " " + sizes + digits + listed + priced).hashCode());
    Question question = Question.draw(random, kind, sizes, digits, listed, priced);
    if (question.feasible.isEmpty()) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () ->
                  CutService.solve(CutRequest.of(question.problem).withSteps(1), Deadline.never()))
          .withMessageMatching("no coloring has these sizes.*|.* do not fit into .*");
      return;
    }
    check(question, random, digits != Digits.LONG);
    if (question.broken != null) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> CutService.verify(question.problem, question.broken, null));
      assertThat(CutService.score(question.problem, List.of(question.broken)).get(0)).isEmpty();
    }
  }

  /** Whatever is accepted for another question on the same graph must hold for that too. */
  @Property(seed = "2", tries = 60, shrinking = ShrinkingMode.OFF)
  void aCertificateProvesNothingFalseOfAnotherQuestion(
      @ForAll long seed, @ForAll Sizes sizes, @ForAll Sizes otherSizes, @ForAll boolean priced)
      throws IOException {
    Random random = new Random(seed);
    List<Kind> kinds = List.of(Kind.CUT, Kind.LEAST_CUT, Kind.CLUSTERING, Kind.MODULARITY);
    Question one =
        Question.draw(
            new Random(seed),
            kinds.get(random.nextInt(kinds.size())),
            sizes,
            Digits.CENTS,
            false,
            priced);
    Question other =
        Question.draw(
            new Random(seed),
            kinds.get(random.nextInt(kinds.size())),
            otherSizes,
            Digits.CENTS,
            false,
            random.nextBoolean());
    Assume.that(!one.feasible.isEmpty() && !other.feasible.isEmpty());
    StringWriter proof = new StringWriter();
    CutService.prove(
        CutRequest.of(one.problem).withThreads(1).withCertificate(proof), Deadline.never());

    CutResult checked = verify(other.problem, null, proof.toString());

    assertThat(
            checked.refusal().isPresent()
                || other.signed(checked.bound().orElseThrow()).compareTo(other.best()) >= 0)
        .isTrue();
  }

  @Example
  void theProofOfABisectionIsRefusedForTheFreeCut() throws IOException {
    DecimalGraphBuilder star = new DecimalGraphBuilder(6);
    IntStream.range(1, 6).forEach(v -> star.addEdge(0, v, BigDecimal.ONE));
    CutProblem free = CutProblem.of(star.build()).withColors(2);
    StringWriter proof = new StringWriter();

    CutResult bisection =
        CutService.prove(
            CutRequest.of(free.withEqualSizes()).withCertificate(proof), Deadline.never());

    assertThat(bisection.bound()).contains(BigDecimal.valueOf(3));
    for (CutProblem other :
        List.of(free, free.withMaxSize(4), free.withEqualSizes().minimizing())) {
      assertThat(verify(other, null, proof.toString()).refusal()).isPresent();
    }
  }

  private static void check(Question given, Random random, boolean counts) throws IOException {
    BigDecimal best = given.best();
    Coloring start = given.coloringOf(given.feasible.get(random.nextInt(given.feasible.size())));
    CutRequest request = CutRequest.of(given.problem).withThreads(1).withSeed(random.nextLong());
    StringWriter proof = new StringWriter();
    StringWriter bounding = new StringWriter();
    Deadline over = Deadline.after(Duration.ZERO);

    CutResult proved = CutService.prove(request.withCertificate(proof), Deadline.never());
    CutResult bound = CutService.bound(request, Deadline.never());
    bound.writeCertificate(bounding);
    CutResult verified = verify(given.problem, proved.coloring().orElseThrow(), proof.toString());
    CutResult solved =
        CutService.solve(request.withSteps(10_000).withStart(start), Deadline.never());
    List<CutResult> exact = new ArrayList<>(List.of(proved, verified));
    List<CutResult> all =
        new ArrayList<>(
            List.of(
                bound,
                solved,
                verify(given.problem, start, bounding.toString()),
                CutService.solve(request, over),
                CutService.prove(request, over),
                CutService.bound(request, over)));
    if (!given.sized) {
      exact.add(CutService.improve(request.withStart(start), Deadline.never()));
      all.add(CutService.improve(request.withStart(start).withMaxK(2), Deadline.never()));
      all.add(CutService.solve(request.withSteps(1).withMoh(), Deadline.never()));
      all.add(CutService.solve(request.withMoh(), over));
    }

    BigDecimal error = errorOf(proved);
    // With sizes, that graph's optimum may be better by less than the weights' divisor.
    assertThat(given.signed(optimumOfConverted(given.problem, proof.toString())).subtract(best))
        .isBetween(
            error.add(LAST_PLACE).negate(), given.sized ? BigDecimal.TEN : error.add(LAST_PLACE));
    for (CutResult result : exact) {
      assertThat(result.status().equals("optimal")).isEqualTo(error.signum() == 0);
    }
    exact.add(solved);
    for (CutResult result : exact) {
      assertThat(given.signed(result.value().orElseThrow()))
          .isBetween(
              best.subtract(error.max(errorOf(result)).multiply(BigDecimal.valueOf(3))),
              best.add(error));
    }
    all.addAll(exact);
    all.forEach(result -> claimsHold(given, best, result));
    assertThat(CutService.score(given.problem, List.of(start)))
        .containsExactly(CutService.verify(given.problem, start, null).value());
    if (counts) {
      countsHold(given, best, CutService.prove(request.withAllOptima(100_000), Deadline.never()));
    }
  }

  private static void countsHold(Question given, BigDecimal best, CutResult counted) {
    Set<List<Integer>> optima =
        given.feasible.stream()
            .filter(colors -> given.merit(colors).compareTo(best) == 0)
            .map(given::identity)
            .collect(Collectors.toSet());
    assertThat(counted.optima()).contains(BigInteger.valueOf(optima.size()));
    assertThat(counted.optimalColorings())
        .map(coloring -> given.identity(coloring.toArray()))
        .hasSameSizeAs(optima)
        .allMatch(optima::contains)
        .doesNotHaveDuplicates();
  }

  private static void claimsHold(Question given, BigDecimal best, CutResult result) {
    assertThat(result.refusal()).isEmpty();
    result.bound().ifPresent(bound -> assertThat(given.signed(bound)).isGreaterThanOrEqualTo(best));
    if (result.status().equals("optimal")) {
      assertThat(given.signed(result.value().orElseThrow())).isEqualByComparingTo(best);
    }
    if (result.coloring().isEmpty()) {
      return;
    }
    int[] colors = result.coloring().get().toArray();
    assertThat(given.feasible).anyMatch(other -> Arrays.equals(other, colors));
    assertThat(given.score.apply(colors).subtract(result.value().orElseThrow()).abs())
        .isLessThanOrEqualTo(errorOf(result));
    if (given.problem.isClustering()) {
      assertThat(result.fields())
          .containsEntry("clusters", (int) Arrays.stream(colors).distinct().count());
    }
    int radius = result.certifiedRadius().orElse(0);
    assertThat(radius).isNotNegative();
    BigDecimal merit = given.merit(colors);
    assertThat(given.feasible)
        .filteredOn(
            other ->
                IntStream.range(0, colors.length).filter(v -> other[v] != colors[v]).count()
                    <= radius)
        .allMatch(other -> given.merit(other).compareTo(merit) <= 0);
  }

  /** Solves the graph that certificates speak of, and translates its optimum as convert says. */
  private static BigDecimal optimumOfConverted(CutProblem problem, String certificate)
      throws IOException {
    StringWriter text = new StringWriter();
    Map<String, Object> terms =
        inFile(certificate, file -> CutService.convert(problem, file, text)).fields();
    GraphBuilder graph = WeightedGraph.builder((int) terms.get("vertices"));
    for (String line : text.toString().lines().skip(1).toList()) {
      long[] edge = Arrays.stream(line.split(" ")).mapToLong(Long::parseLong).toArray();
      graph.addEdge((int) edge[0] - 1, (int) edge[1] - 1, edge[2]);
    }
    CutProblem plain =
        CutProblem.of(GraphFile.of(graph.build())).withColors((int) terms.get("colors"));
    return CutService.prove(CutRequest.of(plain).withThreads(1), Deadline.never())
        .value()
        .orElseThrow()
        .movePointLeft((int) terms.get("decimals"))
        .multiply((BigDecimal) terms.getOrDefault("factor", BigDecimal.ONE))
        .add((BigDecimal) terms.getOrDefault("offset", BigDecimal.ZERO));
  }

  private static CutResult verify(CutProblem problem, Coloring coloring, String certificate)
      throws IOException {
    return inFile(certificate, file -> CutService.verify(problem, coloring, file));
  }

  private static CutResult inFile(String certificate, IOFunction<Path, CutResult> use)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile("maxccut-test-", ".json"), certificate);
    try {
      return use.apply(file);
    } finally {
      Files.delete(file);
    }
  }

  private static BigDecimal errorOf(CutResult result) {
    return (BigDecimal) result.fields().getOrDefault("roundingError", BigDecimal.ZERO);
  }

  /** Too large to try all colorings, but the planted clustering is plainly the best. */
  @Property(seed = "4", tries = 2, shrinking = ShrinkingMode.OFF)
  void solveFindsManyPlantedClusters(@ForAll long seed) {
    int clusters = 6 + new Random(seed).nextInt(10);
    DecimalGraphBuilder builder = new DecimalGraphBuilder(60);
    for (int u = 0; u < 60; u++) {
      for (int v = 0; v < u; v++) {
        // One edge is at odds with the rest, so that no search can tell that it is done.
        boolean attracts = (u - v) % clusters == 0 || u == 1;
        builder.addEdge(u, v, BigDecimal.valueOf(attracts ? 1 : -1));
      }
    }
    CutRequest request = CutRequest.of(CutProblem.clustering(builder.build())).withThreads(1);

    CutResult result = CutService.solve(request.withSteps(40), Deadline.never());

    assertThat(result.value()).contains(BigDecimal.ONE);
    assertThat(result.fields()).containsEntry("clusters", clusters);
  }
}
