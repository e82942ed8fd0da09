package maxccut.service;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.graph.Coloring;
import maxccut.io.DecimalGraphBuilder;
import maxccut.io.GraphFile;
import maxccut.io.Problem;
import maxccut.io.QuadraticModel;
import maxccut.io.QuadraticModel.Coefficient;

/** A small random problem, with all its feasible colorings and their scores by the definitions. */
final class Question {
  enum Kind {
    CUT,
    LEAST_CUT,
    CLUSTERING,
    MODULARITY,
    QUBO,
    ISING
  }

  enum Sizes {
    ANY,
    EQUAL,
    CAPPED
  }

  /** {@code LONG} weights fill 64 bits, so they are rounded, the more so for a penalty. */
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

  CutProblem problem;
  final List<int[]> feasible = new ArrayList<>();
  Coloring broken;
  Function<int[], BigDecimal> score;
  boolean sized;
  private int sign = -1;
  private boolean named;
  private final boolean model;
  private final int n;
  private final int c;

  private Question(Random random, Kind kind, Digits digits, boolean open) {
    model = kind == Kind.QUBO || kind == Kind.ISING;
    int colors = 2 + random.nextInt(3);
    n = 1 + random.nextInt(10 - colors - (open ? 1 : 0));
    c = model ? 2 : open ? Math.max(2, n) : colors;
    List<Term> terms = terms(random, n, digits, model || kind == Kind.MODULARITY);
    if (model) {
      askModel(random, kind, terms);
    } else if (kind == Kind.MODULARITY) {
      askModularity(random, digits, terms);
    } else {
      CutProblem plain =
          kind == Kind.CLUSTERING
              ? CutProblem.clustering(graphOf(terms))
              : CutProblem.of(graphOf(terms));
      problem = kind == Kind.LEAST_CUT ? plain.minimizing() : plain;
      sign = kind == Kind.CUT ? 1 : -1;
      score = x -> kind == Kind.CLUSTERING ? disagreements(terms, x) : cut(terms, x);
    }
    problem = open ? problem : problem.withColors(c);
  }

  /** Costs on a model or a modularity, which take none, only stand for another draw. */
  static Question draw(
      Random random, Kind kind, Sizes sizes, Digits digits, boolean listed, boolean priced) {
    boolean costs = priced && kind.compareTo(Kind.CLUSTERING) <= 0;
    boolean open =
        random.nextInt(3) > 0
            && !costs
            && !listed
            && sizes == Sizes.ANY
            && (kind == Kind.CLUSTERING || kind == Kind.MODULARITY);
    Question question = new Question(random, kind, digits, open);
    int n = question.n;
    int c = question.c;
    Map<Integer, List<Integer>> lists = listed ? lists(random, n, c) : Map.of();
    question.allow(kind, lists);
    if (costs) {
      question.price(random, digits);
    }
    int most = sizes == Sizes.CAPPED ? Math.max(1, n / c + random.nextInt(4)) : n;
    question.problem =
        sizes == Sizes.EQUAL
            ? question.problem.withEqualSizes()
            : sizes == Sizes.CAPPED ? question.problem.withMaxSize(most) : question.problem;
    question.sized = sizes == Sizes.EQUAL || most < n;
    boolean free = question.problem.isClustering() && !question.named && !question.sized;
    for (int[] colors : colorings(n, c, free)) {
      IntSummaryStatistics classes =
          Arrays.stream(Coloring.of(c, colors).classSizes()).summaryStatistics();
      int[] whole = question.model ? Arrays.copyOf(colors, n + 1) : colors;
      if (obeys(colors, lists)
          && classes.getMax() <= (sizes == Sizes.EQUAL ? classes.getMin() + 1 : most)) {
        question.feasible.add(whole);
        if (question.model) {
          question.feasible.add(Arrays.stream(whole).map(color -> 1 - color).toArray());
        }
      } else {
        question.broken = Coloring.of(c, whole);
      }
    }
    return question;
  }

  private void askModel(Random random, Kind kind, List<Term> terms) {
    List<Coefficient> entries = new ArrayList<>();
    IntStream.range(0, n)
        .forEach(v -> entries.add(new Coefficient("x" + v, "x" + v, BigDecimal.ZERO)));
    terms.forEach(term -> entries.add(new Coefficient("x" + term.u, "x" + term.v, term.weight)));
    int[] values = valuesOf(kind);
    sign = random.nextBoolean() ? 1 : -1;
    score =
        x ->
            sum(
                    terms,
                    term ->
                        values[x[term.u] ^ x[n]]
                            * (term.u == term.v ? 1 : values[x[term.v] ^ x[n]]))
                .add(BigDecimal.TEN);
    problem =
        CutProblem.of(
            GraphFile.of(
                QuadraticModel.of(
                    Problem.valueOf(kind.name()), sign > 0, BigDecimal.TEN, entries)));
  }

  private static int[] valuesOf(Kind kind) {
    return kind == Kind.QUBO
        ? new int[] {0, 1}
        : kind == Kind.ISING ? new int[] {1, -1} : new int[] {0, 1, 2, 3};
  }

  private void askModularity(Random random, Digits digits, List<Term> signed) {
    List<Term> edges =
        Stream.concat(signed.stream(), Stream.of(new Term(0, n - 1, BigDecimal.ONE)))
            .map(edge -> new Term(edge.u, edge.v, edge.weight.abs()))
            .toList();
    BigDecimal resolution = BigDecimal.valueOf(5L * random.nextInt(5), 1);
    BigDecimal twice = sum(edges, edge -> 2);
    sign = 1;
    problem = CutProblem.modularity(graphOf(edges)).withResolution(resolution);
    score =
        x -> {
          BigDecimal total = sum(edges, edge -> x[edge.u] == x[edge.v] ? 2 : 0).multiply(twice);
          for (int color : Arrays.stream(x).distinct().toArray()) {
            total =
                total.subtract(
                    resolution.multiply(
                        sum(
                                edges,
                                edge -> (x[edge.u] == color ? 1 : 0) + (x[edge.v] == color ? 1 : 0))
                            .pow(2)));
          }
          boolean few = digits != Digits.LONG || edges.size() == 1;
          return total.divide(twice.pow(2), few ? 15 : 30, RoundingMode.HALF_UP);
        };
  }

  private void allow(Kind kind, Map<Integer, List<Integer>> lists) {
    Map<Integer, List<Integer>> allowed = new HashMap<>();
    lists.forEach(
        (v, list) -> allowed.put(v, list.stream().map(color -> valuesOf(kind)[color]).toList()));
    problem = problem.withAllowed(allowed);
    named = lists.values().stream().anyMatch(list -> list.size() < c);
  }

  private void price(Random random, Digits digits) {
    Map<Integer, Map<Integer, BigDecimal>> costs = new HashMap<>();
    lists(random, n, c)
        .forEach(
            (v, list) ->
                costs.put(
                    v,
                    list.stream()
                        .collect(Collectors.toMap(color -> color, color -> digits.draw(random)))));
    Function<int[], BigDecimal> plain = score;
    BigDecimal total = sign > 0 ? plain.apply(IntStream.range(0, n).toArray()) : null;
    score =
        x ->
            costs.keySet().stream()
                .map(v -> costs.get(v).getOrDefault(x[v], BigDecimal.ZERO))
                .reduce(
                    total == null ? plain.apply(x) : total.subtract(plain.apply(x)),
                    BigDecimal::add);
    sign = -1;
    named |= !costs.isEmpty();
    problem = problem.withCosts(costs);
  }

  BigDecimal merit(int[] colors) {
    return signed(score.apply(colors));
  }

  BigDecimal signed(BigDecimal number) {
    return sign < 0 ? number.negate() : number;
  }

  BigDecimal best() {
    return feasible.stream().map(this::merit).reduce(BigDecimal::max).orElseThrow();
  }

  Coloring coloringOf(int[] colors) {
    return Coloring.of(c, colors);
  }

  /** Returns what two colorings have in common if they are the same for a user. */
  List<Integer> identity(int[] colors) {
    List<Integer> list = Arrays.stream(colors).boxed().toList();
    return named && !model ? list : list.stream().map(list::indexOf).toList();
  }

  private GraphFile graphOf(List<Term> edges) {
    DecimalGraphBuilder builder = new DecimalGraphBuilder(n);
    edges.forEach(edge -> builder.addEdge(edge.u, edge.v, edge.weight));
    return builder.build();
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
