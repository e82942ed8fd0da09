package maxccut.report.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import maxccut.run.store.RunKind;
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

  private static final List<Row> ROWS = readRows();
  private static final Map<Row.Key, Row> BY_KEY = ROWS.stream().collect(toMap(Row::key, r -> r));
  private static final Map<Row.Key, BigDecimal> LITERATURE =
      table("/maxccut/report/literature.csv").stream()
          .collect(toMap(Csv::key, line -> new BigDecimal(line.get("value")), BigDecimal::max));

  private Published() {}

  public static List<Row> rows() {
    return ROWS;
  }

  public static @Nullable Row row(Row.Key instance) {
    return BY_KEY.get(instance);
  }

  public static @Nullable BigDecimal literature(Row.Key instance) {
    return LITERATURE.get(instance);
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

  /** Returns a text file from the class path. */
  public static String resource(String name) {
    try (InputStream in = requireNonNull(Published.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<CSVRecord> table(String name) {
    return Csv.parse(resource(name));
  }

  private static List<Row> readRows() {
    List<String> signed =
        table("/maxccut/gset/gset.csv").stream()
            .filter(recipe -> !recipe.get("sign_seed").isEmpty())
            .map(recipe -> recipe.get("graph"))
            .toList();
    return table("/maxccut/report/paper-results.csv").stream()
        .map(
            line ->
                new Row(
                    line.get("graph"),
                    Integer.parseInt(line.get("c")),
                    Integer.parseInt(line.get("n")),
                    Integer.parseInt(line.get("m")),
                    signed.contains(line.get("graph")) ? Weights.SIGNED : Weights.UNIT,
                    List.of(Row.paperRuns()).stream()
                        .collect(toMap(kind -> kind, kind -> outcome(line, kind))),
                    List.of(),
                    null))
        .toList();
  }

  private static Row.Outcome outcome(CSVRecord line, RunKind kind) {
    return ResultsFile.outcome(line, kind, "published", null);
  }
}
