package maxccut.report.data;

import static java.util.stream.Collectors.joining;
import static maxccut.report.data.Csv.optional;
import static maxccut.report.data.RunKind.BOUND;
import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.ILP2;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.LS_PAPER;
import static maxccut.report.data.RunKind.MOH;
import static maxccut.report.data.RunKind.SOLVE;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import maxccut.report.data.RunResult.Climb;
import maxccut.report.data.RunResult.Outcome;
import maxccut.report.data.RunResult.ReportedFlip;
import maxccut.run.store.Settings;
import maxccut.run.store.Weights;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The columns of {@code results.csv}. The first twelve are those of the paper's figures. */
public final class ResultsFile {
  private static final Map<RunKind, String> BOUND_COLUMNS =
      Map.of(ILP1, "ub1", ILP2, "ub2", BOUND, "bound");

  private static final String CPU_SECONDS = "_cpu_seconds";
  private static final String COMMIT = "_commit";

  /** The runs that every file has columns for. Those of the paper's engine come last, if at all. */
  private static final List<RunKind> USUAL =
      Stream.of(RunKind.values()).filter(kind -> kind != LS_PAPER).toList();

  private ResultsFile() {}

  public static String print(List<Row> rows) {
    return print(rows, Map.of());
  }

  /** Takes the best objective of each row that stands for a model. Its other values are cuts. */
  static String print(List<Row> rows, Map<Row.Key, BigDecimal> objectives) {
    Csv<Row> csv =
        new Csv<Row>()
            .add("graph", Row::graph)
            .add("c", Row::colors)
            .add("n", Row::vertexCount)
            .add("m", Row::edgeCount);
    List.of(MOH, LS).forEach(kind -> addResult(csv, kind));
    csv.add("ilp", row -> row.value(ILP1, ILP2)).add("ub", row -> row.bound(ILP1, ILP2));
    List.of(ILP1, ILP2, SOLVE, BOUND).forEach(kind -> addResult(csv, kind));
    csv.add("weights", row -> Settings.flagValue(row.weights()));
    USUAL.forEach(kind -> addStatus(csv, kind));
    addClimb(csv, "", row -> row.climb(LS));
    addIfKnown(csv, rows, CPU_SECONDS, Outcome::cpuSeconds);
    addIfKnown(csv, rows, COMMIT, Outcome::commit);
    if (rows.stream().anyMatch(row -> row.planned(LS_PAPER))) {
      addResult(csv, LS_PAPER);
      addStatus(csv, LS_PAPER);
      csv.add(LS_PAPER.id() + CPU_SECONDS, row -> row.outcome(LS_PAPER).cpuSeconds());
      csv.add(LS_PAPER.id() + COMMIT, row -> row.outcome(LS_PAPER).commit());
      addClimb(csv, prefix(LS_PAPER), row -> row.climb(LS_PAPER));
    }
    if (!objectives.isEmpty()) {
      csv.add("objective", row -> objectives.get(row.key()));
    }
    return csv.print(rows);
  }

  private static void addResult(Csv<Row> csv, RunKind kind) {
    csv.add(kind.id(), row -> row.value(kind));
    if (BOUND_COLUMNS.containsKey(kind)) {
      csv.add(BOUND_COLUMNS.get(kind), row -> row.bound(kind));
    }
  }

  private static void addStatus(Csv<Row> csv, RunKind kind) {
    csv.add(kind.id() + "_status", row -> row.planned(kind) ? row.outcome(kind).status() : "");
    csv.add(kind.id() + "_seconds", row -> row.outcome(kind).seconds());
  }

  /** Records of format 1 have neither processor time nor commit, and their file stays as it was. */
  private static void addIfKnown(
      Csv<Row> csv, List<Row> rows, String suffix, Function<Outcome, @Nullable Object> cell) {
    if (rows.stream()
        .anyMatch(row -> USUAL.stream().anyMatch(kind -> cell.apply(row.outcome(kind)) != null))) {
      USUAL.forEach(kind -> csv.add(kind.id() + suffix, row -> cell.apply(row.outcome(kind))));
    }
  }

  public static List<Row> read(Path file) {
    return Csv.read(file, ResultsFile::row);
  }

  static Outcome outcome(CSVRecord line, RunKind kind, String status, @Nullable Double seconds) {
    String boundColumn = BOUND_COLUMNS.get(kind);
    return new Outcome(
        status,
        kind == BOUND ? null : optional(line, kind.id(), BigDecimal::new),
        boundColumn == null ? null : optional(line, boundColumn, BigDecimal::new),
        seconds,
        optional(line, kind.id() + CPU_SECONDS, Double::valueOf),
        optional(line, kind.id() + COMMIT, commit -> commit));
  }

  static <T> void addClimb(Csv<T> csv, String prefix, Function<T, Climb> climb) {
    csv.add(prefix + "certified_radius", item -> climb.apply(item).certifiedRadius());
    csv.add(prefix + "flip_sizes", item -> list(climb.apply(item), ReportedFlip::size));
    csv.add(prefix + "flip_gains", item -> list(climb.apply(item), ReportedFlip::gain));
    csv.add(prefix + "flip_seconds", item -> list(climb.apply(item), ReportedFlip::seconds));
  }

  private static String list(Climb climb, Function<ReportedFlip, Object> part) {
    return climb.flips().stream().map(part).map(Csv::text).collect(joining(" "));
  }

  private static String prefix(RunKind climb) {
    return climb == LS ? "" : climb.id() + "_";
  }

  private static Row row(CSVRecord line) {
    Map<RunKind, RunResult> runs = new EnumMap<>(RunKind.class);
    for (RunKind kind : RunKind.values()) {
      String column = kind.id() + "_status";
      String status = USUAL.contains(kind) || line.isMapped(column) ? line.get(column) : "";
      if (!status.isEmpty()) {
        Double seconds = optional(line, kind.id() + "_seconds", Double::valueOf);
        Outcome outcome = outcome(line, kind, status, seconds);
        boolean climbed = kind.isClimb() && outcome.finished();
        runs.put(
            kind,
            RunResult.of(Csv.key(line), kind, outcome, climbed ? climb(line, prefix(kind)) : null));
      }
    }
    return new Row(
        line.get("graph"),
        Integer.parseInt(line.get("c")),
        Integer.parseInt(line.get("n")),
        Integer.parseInt(line.get("m")),
        Weights.valueOf(line.get("weights").toUpperCase(Locale.ROOT)),
        runs);
  }

  static Climb climb(CSVRecord line, String prefix) {
    String[] sizes = line.get(prefix + "flip_sizes").split(" ", -1);
    String[] gains = line.get(prefix + "flip_gains").split(" ", -1);
    String[] times = line.get(prefix + "flip_seconds").split(" ", -1);
    if (gains.length != sizes.length || times.length != sizes.length) {
      throw new IllegalArgumentException("the three lists of flips differ in length");
    }
    List<ReportedFlip> flips = new ArrayList<>();
    for (int i = 0; i < sizes.length && !sizes[0].isEmpty(); i++) {
      flips.add(
          new ReportedFlip(
              Integer.parseInt(sizes[i]), new BigDecimal(gains[i]), Double.parseDouble(times[i])));
    }
    return new Climb(flips, optional(line, prefix + "certified_radius", Integer::valueOf));
  }
}
