package maxccut.report.data;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.run.store.Weights;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The figures of Garvardt, Grüttemeier, Komusiewicz and Morawietz, and of later literature. */
public final class Published {
  public static final String PROVENANCE =
      "Published figures of Garvardt, Grüttemeier, Komusiewicz and Morawietz (arXiv:2409.13380)."
          + " Time limit: 30 minutes per run. LS engine: the authors' own. ILP solver: Gurobi 9.5."
          + " Starts: the MOH colorings that Ma and Hao published.";

  // The paper gives its flips only in total, over the 69 instances that LS improved.
  public static final double MEAN_FIRST_FLIP_SIZE = 3.39;
  public static final double MEAN_FIRST_FLIP_SECONDS = 15.17;
  public static final int FIRST_FLIPS_ABOVE_TWO = 49;
  public static final int FIRST_FLIPS_WITHIN_60_S = 67;

  /** How many of its first flips had 0, 1, 2 and so on vertices. */
  private static final List<Integer> FIRST_FLIPS_BY_SIZE =
      List.of(0, 0, 20, 26, 9, 9, 3, 1, 0, 0, 1);

  private static final List<Row> ROWS = readRows();
  private static final Map<Row.Key, Row> BY_KEY = ROWS.stream().collect(toMap(Row::key, r -> r));
  private static final Map<Row.Key, BigDecimal> LITERATURE = literature(source -> true);

  /** The list also has values of the paper, and optima that need no source. */
  private static final Map<Row.Key, BigDecimal> OUTSIDE =
      literature(source -> !source.startsWith("Garvardt") && !source.equals("every edge is cut"));

  private Published() {}

  public static List<Row> rows() {
    return ROWS;
  }

  /** Returns the size of each first flip in the paper, in rising order. */
  public static double[] firstFlipSizes() {
    return IntStream.range(0, FIRST_FLIPS_BY_SIZE.size())
        .flatMap(size -> IntStream.generate(() -> size).limit(FIRST_FLIPS_BY_SIZE.get(size)))
        .asDoubleStream()
        .toArray();
  }

  public static @Nullable Row row(Row.Key instance) {
    return BY_KEY.get(instance);
  }

  /** Returns the paper's best value for an instance, if it has one. */
  public static @Nullable BigDecimal bestValue(Row.Key instance) {
    Row paper = row(instance);
    return paper == null ? null : paper.bestValue();
  }

  /** Returns the values that we found published for an instance, the paper's among them. */
  public static Stream<BigDecimal> values(Row.Key instance) {
    return Stream.of(bestValue(instance), literature(instance)).filter(Objects::nonNull);
  }

  public static @Nullable BigDecimal literature(Row.Key instance) {
    return LITERATURE.get(instance);
  }

  /** Returns whether we found a value for the instance that was published outside the paper. */
  public static boolean hasOutsideValue(Row.Key instance) {
    return OUTSIDE.containsKey(instance);
  }

  /** Returns whether a value is above one from outside the paper, and above the paper's too. */
  public static boolean isAboveAll(Row.Key instance, @Nullable BigDecimal value) {
    return hasOutsideValue(instance) && values(instance).allMatch(other -> Row.above(value, other));
  }

  /** Returns the rows of instances that the paper has too. */
  public static List<Row> shared(List<Row> rows) {
    return rows.stream().filter(row -> row(row.key()) != null).toList();
  }

  /** Returns the paper's row for one that is {@link #shared}. */
  public static Row twin(Row shared) {
    return requireNonNull(row(shared.key()));
  }

  /** Returns whether a shared row has a start, and one that is worth at least the paper's. */
  public static boolean hasFairStart(Row shared) {
    return shared.value(RunKind.MOH) != null
        && !Row.above(twin(shared).value(RunKind.MOH), shared.value(RunKind.MOH));
  }

  private static Map<Row.Key, BigDecimal> literature(Predicate<String> source) {
    return Csv.resource("/maxccut/report/literature.csv").stream()
        .filter(line -> source.test(line.get("source")))
        .collect(toMap(Csv::key, line -> new BigDecimal(line.get("value")), BigDecimal::max));
  }

  private static List<Row> readRows() {
    return Csv.resource("/maxccut/report/paper-results.csv").stream()
        .map(
            line ->
                new Row(
                    line.get("graph"),
                    Integer.parseInt(line.get("c")),
                    Integer.parseInt(line.get("n")),
                    Integer.parseInt(line.get("m")),
                    Family.of(line.get("graph")).isSigned() ? Weights.SIGNED : Weights.UNIT,
                    List.of(Row.paperRuns()).stream()
                        .collect(toMap(kind -> kind, kind -> run(line, kind)))))
        .toList();
  }

  private static RunResult run(CSVRecord line, RunKind kind) {
    return RunResult.of(
        Csv.key(line), kind, ResultsFile.outcome(line, kind, "published", null), null);
  }
}
