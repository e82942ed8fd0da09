package maxccut.report.data;

import static java.util.stream.Collectors.joining;
import static maxccut.report.data.RunKind.BOUND;
import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.ILP2;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.report.data.RunResult.Outcome;
import maxccut.report.data.RunResult.ReportedFlip;
import maxccut.run.store.Weights;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The columns of {@code results.csv}. The first twelve are those of the paper's figures. */
public final class ResultsFile {
  private static final Map<RunKind, String> BOUND_COLUMNS =
      Map.of(ILP1, "ub1", ILP2, "ub2", BOUND, "bound");

  private static final String CPU_SECONDS = "_cpu_seconds";
  private static final String COMMIT = "_commit";

  private static final List<String> CLIMB_COLUMNS =
      List.of("certified_radius", "flip_sizes", "flip_gains", "flip_seconds");

  /** The runs that every file has columns for. Those of the paper's engine come last, if at all. */
  private static final List<RunKind> USUAL =
      Stream.of(RunKind.values()).filter(kind -> kind != RunKind.LS_PAPER).toList();

  private ResultsFile() {}

  public static String print(List<Row> rows) {
    return print(rows, Map.of());
  }

  /** Takes the best objective of each row that stands for a model. Its other values are cuts. */
  static String print(List<Row> rows, Map<Row.Key, BigDecimal> objectives) {
    List<String> header = new ArrayList<>();
    header.addAll(List.of("graph", "c", "n", "m", "moh", "ls", "ilp", "ub"));
    header.addAll(List.of("ilp1", "ub1", "ilp2", "ub2", "solve", "bound", "weights"));
    for (RunKind kind : USUAL) {
      header.addAll(List.of(kind.id() + "_status", kind.id() + "_seconds"));
    }
    header.addAll(CLIMB_COLUMNS);
    List<Map<String, String>> lines = rows.stream().map(ResultsFile::cells).toList();
    // Records of format 1 have neither, and their file stays as it was.
    for (String suffix : List.of(CPU_SECONDS, COMMIT)) {
      List<String> columns = USUAL.stream().map(kind -> kind.id() + suffix).toList();
      if (lines.stream()
          .anyMatch(
              line ->
                  columns.stream().anyMatch(column -> !line.getOrDefault(column, "").isEmpty()))) {
        header.addAll(columns);
      }
    }
    if (rows.stream().anyMatch(row -> row.planned(RunKind.LS_PAPER))) {
      Stream.of("", "_status", "_seconds", CPU_SECONDS, COMMIT)
          .forEach(suffix -> header.add(RunKind.LS_PAPER.id() + suffix));
      CLIMB_COLUMNS.forEach(column -> header.add(prefix(RunKind.LS_PAPER) + column));
    }
    if (!objectives.isEmpty()) {
      header.add("objective");
      for (int i = 0; i < rows.size(); i++) {
        lines.get(i).put("objective", text(objectives.get(rows.get(i).key())));
      }
    }
    return Csv.print(header, lines);
  }

  public static List<Row> read(Path file) {
    return Csv.read(file, ResultsFile::row);
  }

  /** Returns a value without exponent or trailing zeros, and nothing for a missing one. */
  public static String text(@Nullable BigDecimal number) {
    return number == null ? "" : number.stripTrailingZeros().toPlainString();
  }

  static Outcome outcome(CSVRecord line, RunKind kind, String status, @Nullable Double seconds) {
    String boundColumn = BOUND_COLUMNS.get(kind);
    return new Outcome(
        status,
        kind == BOUND ? null : optional(line.get(kind.id()), BigDecimal::new),
        boundColumn == null ? null : optional(line.get(boundColumn), BigDecimal::new),
        seconds,
        optional(cellIfAny(line, kind.id() + CPU_SECONDS), Double::valueOf),
        optional(cellIfAny(line, kind.id() + COMMIT), commit -> commit));
  }

  private static String cellIfAny(CSVRecord line, String column) {
    return line.isMapped(column) ? line.get(column) : "";
  }

  private static Map<String, String> cells(Row row) {
    Map<String, String> cells = new HashMap<>();
    cells.put("graph", row.graph());
    cells.put("c", Integer.toString(row.colors()));
    cells.put("n", Integer.toString(row.vertexCount()));
    cells.put("m", Integer.toString(row.edgeCount()));
    cells.put("weights", row.weights().name().toLowerCase(Locale.ROOT));
    cells.put("ilp", text(row.value(ILP1, ILP2)));
    cells.put("ub", text(row.bound(ILP1, ILP2)));
    row.runs()
        .forEach(
            (kind, run) -> {
              Outcome outcome = run.outcome();
              cells.put(kind.id(), text(outcome.value()));
              cells.put(kind.id() + "_status", outcome.status());
              cells.put(kind.id() + "_seconds", seconds(outcome.seconds()));
              cells.put(kind.id() + CPU_SECONDS, seconds(outcome.cpuSeconds()));
              cells.put(kind.id() + COMMIT, Objects.requireNonNullElse(outcome.commit(), ""));
              if (kind.isClimb()) {
                cells.putAll(cells(row.climb(kind), prefix(kind)));
              }
            });
    BOUND_COLUMNS.forEach((kind, column) -> cells.put(column, text(row.bound(kind))));

    return cells;
  }

  static Map<String, String> cells(RunResult.Climb climb, String prefix) {
    return Map.of(
        prefix + "certified_radius", Objects.toString(climb.certifiedRadius(), ""),
        prefix + "flip_sizes", list(climb, flip -> Integer.toString(flip.size())),
        prefix + "flip_gains", list(climb, flip -> text(flip.gain())),
        prefix + "flip_seconds", list(climb, flip -> seconds(flip.seconds())));
  }

  private static String prefix(RunKind climb) {
    return climb == RunKind.LS ? "" : climb.id() + "_";
  }

  private static String list(RunResult.Climb climb, Function<ReportedFlip, String> part) {
    return climb.flips().stream().map(part).collect(joining(" "));
  }

  static String seconds(@Nullable Double seconds) {
    return seconds == null ? "" : String.format(Locale.ROOT, "%.3f", seconds);
  }

  private static Row row(CSVRecord line) {
    Map<RunKind, RunResult> runs = new EnumMap<>(RunKind.class);
    for (RunKind kind : RunKind.values()) {
      String column = kind.id() + "_status";
      String status = USUAL.contains(kind) ? line.get(column) : cellIfAny(line, column);
      if (!status.isEmpty()) {
        Double seconds = optional(line.get(kind.id() + "_seconds"), Double::valueOf);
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

  static RunResult.Climb climb(CSVRecord line, String prefix) {
    return new RunResult.Climb(
        flips(line, prefix), optional(line.get(prefix + "certified_radius"), Integer::valueOf));
  }

  private static List<ReportedFlip> flips(CSVRecord line, String prefix) {
    if (line.get(prefix + "flip_sizes").isEmpty()) {
      return List.of();
    }
    String[] sizes = line.get(prefix + "flip_sizes").split(" ", -1);
    String[] gains = line.get(prefix + "flip_gains").split(" ", -1);
    String[] times = line.get(prefix + "flip_seconds").split(" ", -1);
    if (gains.length != sizes.length || times.length != sizes.length) {
      throw new IllegalArgumentException("the three lists of flips differ in length");
    }
    return IntStream.range(0, sizes.length)
        .mapToObj(
            i ->
                new ReportedFlip(
                    Integer.parseInt(sizes[i]),
                    new BigDecimal(gains[i]),
                    Double.parseDouble(times[i])))
        .toList();
  }

  static <T> @Nullable T optional(String cell, Function<String, T> parser) {
    return cell.isEmpty() ? null : parser.apply(cell);
  }
}
