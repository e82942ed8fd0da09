package maxccut.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import maxccut.graph.GraphBuilder;
import maxccut.graph.WeightedGraph;
import maxccut.io.DecimalGraphBuilder;
import maxccut.io.GraphFile;
import maxccut.io.Problem;
import maxccut.io.QuadraticModel;
import maxccut.io.QuadraticModel.Coefficient;
import maxccut.search.Deadline;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Allowed colors, clustering and models through every operation, against trying all colorings. */
class ServiceExhaustionTest {
  /** {@code LONG} weights fill 64 bits, so they are rounded, the more so for the allowed colors. */
  enum Digits {
    SIGNS,
    CENTS,
    LONG;

    BigDecimal draw(Random random) {
      return switch (this) {
        case SIGNS -> BigDecimal.valueOf(random.nextInt(3) == 0 ? -1 : 1);
        case CENTS -> BigDecimal.valueOf(random.nextInt(2001) - 1000, 2);
        case LONG -> BigDecimal.valueOf(random.nextLong() / 10, 18);
      };
    }
  }

  private record Term(int u, int v, BigDecimal weight) {}

  /** A problem, all its feasible colorings, and their scores, negated if they are to be small. */
  private record Case(
      CutProblem problem, List<int[]> feasible, int sign, Function<int[], BigDecimal> score) {
    BigDecimal merit(int[] colors) {
      return signed(score.apply(colors));
    }

    BigDecimal signed(BigDecimal number) {
      return sign < 0 ? number.negate() : number;
    }

    BigDecimal best() {
      return feasible.stream().map(this::merit).reduce(BigDecimal::max).orElseThrow();
    }
  }

  @Property(seed = "1", tries = 70, shrinking = ShrinkingMode.OFF)
  void allowedColors(@ForAll long seed, @ForAll Digits digits, @ForAll boolean clustering)
      throws IOException {
    Random random = new Random(seed);
    int c = 2 + random.nextInt(3);
    int n = 1 + random.nextInt(10 - c);
    List<Term> edges = terms(random, n, digits, false);
    Map<Integer, List<Integer>> allowed = lists(random, n, c);
    CutProblem problem = problemOf(n, edges, clustering).withColors(c).withAllowed(allowed);
    Function<int[], BigDecimal> score =
        colors -> clustering ? disagreements(edges, colors) : cut(edges, colors);
    List<int[]> all = colorings(n, c, false);

    check(new Case(problem, obeying(all, allowed), clustering ? -1 : 1, score), random);
    all.stream()
        .filter(colors -> !obeys(colors, allowed))
        .findFirst()
        .ifPresent(
            colors ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> CutService.verify(problem, Coloring.of(c, colors), null))
                    .withMessageContaining("gives vertex"));
  }

  @Property(seed = "2", tries = 40, shrinking = ShrinkingMode.OFF)
  void clustering(@ForAll long seed, @ForAll Digits digits, @ForAll boolean limited)
      throws IOException {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(7);
    int limit = limited ? 2 + random.nextInt(3) : n;
    BigDecimal sign = BigDecimal.valueOf(random.nextBoolean() ? 1 : -1);
    List<Term> edges =
        terms(random, n, digits, false).stream()
            .map(edge -> new Term(edge.u, edge.v, edge.weight.multiply(sign)))
            .toList();
    CutProblem free = problemOf(n, edges, true);

    check(
        new Case(
            limited ? free.withColors(limit) : free,
            colorings(n, limit, true),
            -1,
            colors -> disagreements(edges, colors)),
        random);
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

  @Property(seed = "3", tries = 30, shrinking = ShrinkingMode.OFF)
  void fixedVariables(
      @ForAll long seed, @ForAll Digits digits, @ForAll Problem kind, @ForAll boolean maximize)
      throws IOException {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(6);
    List<Term> terms = terms(random, n, digits, true);
    List<Coefficient> entries = new ArrayList<>();
    IntStream.range(0, n)
        .forEach(v -> entries.add(new Coefficient("x" + v, "x" + v, BigDecimal.ZERO)));
    terms.forEach(term -> entries.add(new Coefficient("x" + term.u, "x" + term.v, term.weight)));
    int[] values = kind == Problem.QUBO ? new int[] {0, 1} : new int[] {1, -1};
    Map<Integer, List<Integer>> colors = lists(random, n, 2);
    Map<Integer, List<Integer>> allowed = new HashMap<>();
    colors.forEach((v, list) -> allowed.put(v, list.stream().map(color -> values[color]).toList()));
    Function<int[], BigDecimal> objective =
        x ->
            sum(
                    terms,
                    term ->
                        values[x[term.u] ^ x[n]]
                            * (term.u == term.v ? 1 : values[x[term.v] ^ x[n]]))
                .add(BigDecimal.TEN);
    List<int[]> feasible =
        colorings(n + 1, 2, false).stream()
            .filter(x -> obeys(Arrays.stream(x).map(color -> color ^ x[n]).toArray(), colors))
            .toList();
    GraphFile file = GraphFile.of(QuadraticModel.of(kind, maximize, BigDecimal.TEN, entries));

    check(
        new Case(CutProblem.of(file).withAllowed(allowed), feasible, maximize ? 1 : -1, objective),
        random);
  }

  private static void check(Case given, Random random) throws IOException {
    BigDecimal best = given.best();
    int[] drawn = given.feasible.get(random.nextInt(given.feasible.size()));
    Coloring start = Coloring.of(Math.max(2, Arrays.stream(drawn).max().orElse(0) + 1), drawn);
    CutRequest request = CutRequest.of(given.problem).withThreads(1).withSeed(random.nextLong());
    StringWriter proof = new StringWriter();
    StringWriter bounding = new StringWriter();

    CutResult proved = CutService.prove(request.withCertificate(proof), Deadline.never());
    CutResult bound = CutService.bound(request, Deadline.never());
    bound.writeCertificate(bounding);
    Coloring optimum = proved.coloring().orElseThrow();
    CutResult verified = verify(given.problem, optimum, proof.toString());
    CutResult climbed = CutService.improve(request.withStart(start), Deadline.never());
    Deadline over = Deadline.after(Duration.ZERO);

    BigDecimal error = errorOf(proved);
    assertThat(given.signed(optimumOfConverted(given.problem)).subtract(best).abs())
        .isLessThanOrEqualTo(error);
    for (CutResult result : List.of(proved, verified, climbed)) {
      assertThat(given.signed(result.value().orElseThrow()))
          .isBetween(best.subtract(error.multiply(BigDecimal.valueOf(3))), best.add(error));
      assertThat(result.status().equals("optimal")).isEqualTo(error.signum() == 0);
    }
    for (CutResult result :
        List.of(
            proved,
            bound,
            verified,
            verify(given.problem, start, bounding.toString()),
            climbed,
            CutService.improve(request.withStart(start).withMaxK(2), Deadline.never()),
            CutService.solve(request.withSteps(3).withStart(start), Deadline.never()),
            CutService.solve(request.withSteps(1).withMoh(), Deadline.never()),
            CutService.solve(request.withMoh(), over),
            CutService.solve(request, over),
            CutService.prove(request, over),
            CutService.bound(request, over))) {
      claimsHold(given, best, result);
    }
  }

  private static void claimsHold(Case given, BigDecimal best, CutResult result) {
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
    BigDecimal merit = given.merit(colors);
    assertThat(given.feasible)
        .filteredOn(
            other ->
                IntStream.range(0, colors.length).filter(v -> other[v] != colors[v]).count()
                    <= radius)
        .allMatch(other -> given.merit(other).compareTo(merit) <= 0);
  }

  /** Solves the graph that certificates speak of, and translates its optimum as convert says. */
  private static BigDecimal optimumOfConverted(CutProblem problem) throws IOException {
    StringWriter text = new StringWriter();
    Map<String, Object> terms = CutService.convert(problem, text).fields();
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
    Path file = Files.writeString(Files.createTempFile("maxccut-test-", ".json"), certificate);
    try {
      return CutService.verify(problem, coloring, file);
    } finally {
      Files.delete(file);
    }
  }

  private static BigDecimal errorOf(CutResult result) {
    return (BigDecimal) result.fields().getOrDefault("roundingError", BigDecimal.ZERO);
  }

  private static CutProblem problemOf(int n, List<Term> edges, boolean clustering) {
    DecimalGraphBuilder builder = new DecimalGraphBuilder(n);
    edges.forEach(edge -> builder.addEdge(edge.u, edge.v, edge.weight));
    return clustering ? CutProblem.clustering(builder.build()) : CutProblem.of(builder.build());
  }

  private static List<Term> terms(Random random, int n, Digits digits, boolean loops) {
    double density = 0.3 + random.nextDouble();
    List<Term> terms = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int v = loops ? u : u + 1; v < n; v++) {
        if (random.nextDouble() < density) {
          terms.add(new Term(u, v, digits.draw(random)));
        }
      }
    }
    return terms;
  }

  private static Map<Integer, List<Integer>> lists(Random random, int n, int c) {
    double share = 0.2 + random.nextDouble();
    Map<Integer, List<Integer>> allowed = new HashMap<>();
    for (int v = 0; v < n; v++) {
      if (random.nextDouble() < share) {
        allowed.put(v, random.ints(1 + random.nextInt(c), 0, c).distinct().boxed().toList());
      }
    }
    return allowed;
  }

  /** Returns all colorings, or of each partition the one that takes its colors in order. */
  private static List<int[]> colorings(int n, int c, boolean partitions) {
    List<int[]> all = List.of(new int[0]);
    for (int v = 0; v < n; v++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] colors : all) {
        int most = partitions ? Math.min(c, Arrays.stream(colors).max().orElse(-1) + 2) : c;
        for (int color = 0; color < most; color++) {
          longer.add(IntStream.concat(Arrays.stream(colors), IntStream.of(color)).toArray());
        }
      }
      all = longer;
    }
    return all;
  }

  private static List<int[]> obeying(List<int[]> all, Map<Integer, List<Integer>> allowed) {
    return all.stream().filter(colors -> obeys(colors, allowed)).toList();
  }

  private static boolean obeys(int[] colors, Map<Integer, List<Integer>> allowed) {
    return allowed.keySet().stream().allMatch(v -> allowed.get(v).contains(colors[v]));
  }

  private static BigDecimal cut(List<Term> edges, int[] colors) {
    return sum(edges, edge -> colors[edge.u] == colors[edge.v] ? 0 : 1);
  }

  private static BigDecimal disagreements(List<Term> edges, int[] colors) {
    return sum(
        edges,
        edge ->
            (colors[edge.u] == colors[edge.v]) == (edge.weight.signum() > 0)
                ? 0
                : edge.weight.signum());
  }

  private static BigDecimal sum(List<Term> terms, Function<Term, Integer> factor) {
    return terms.stream()
        .map(term -> term.weight.multiply(BigDecimal.valueOf(factor.apply(term))))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
