package maxccut.report.data;

import static maxccut.report.data.ResultsFile.optional;
import static maxccut.report.data.ResultsFile.seconds;
import static maxccut.report.data.ResultsFile.text;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import maxccut.report.data.RunResult.ModelResult;
import maxccut.report.data.RunResult.Outcome;
import maxccut.report.data.RunResult.Start;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The columns of {@code runs.csv}. For a model, {@code value}, {@code bound} and {@code
 * start_value} are objectives, and the weights of the cuts stand in columns of their own.
 */
public final class RunsFile {
  private static final List<String> HEADER =
      List.of(
          ("graph,c,method,seed,status,value,bound,seconds,best_seconds,cpu_seconds,sense,"
                  + "start,start_value,first_flip,certified_radius,flip_sizes,flip_gains,flip_seconds,"
                  + "cut,cut_bound,start_cut,model,commit,cause")
              .split(",", -1));

  private static final String YES = "yes";

  private RunsFile() {}

  public static String print(List<RunResult> lines) {
    return Csv.print(HEADER, lines.stream().map(RunsFile::cells).toList());
  }

  public static List<RunResult> read(Path file) {
    return Csv.read(file, RunsFile::line);
  }

  private static Map<String, String> cells(RunResult line) {
    Outcome outcome = line.outcome();
    ModelResult objective = line.objective();
    Start start = line.start();
    Map<String, String> cells = new HashMap<>();
    cells.put("graph", line.graph());
    cells.put("c", Integer.toString(line.colors()));
    cells.put("method", line.method());
    cells.put("seed", Long.toString(line.seed()));
    cells.put("status", outcome.status());
    cells.put("seconds", seconds(outcome.seconds()));
    cells.put("best_seconds", seconds(line.bestSeconds()));
    cells.put("cpu_seconds", seconds(outcome.cpuSeconds()));
    cells.put("sense", objective == null || objective.maximized() ? "max" : "min");
    cells.put("start", start == null ? "" : start.method());
    cells.put(objective == null ? "value" : "cut", text(outcome.value()));
    cells.put(objective == null ? "bound" : "cut_bound", text(outcome.bound()));
    cells.put(
        objective == null ? "start_value" : "start_cut",
        text(start == null ? null : start.value()));
    if (objective != null) {
      cells.put("model", YES);
      cells.put("value", text(objective.value()));
      cells.put("bound", text(objective.bound()));
      cells.put("start_value", text(objective.startValue()));
    }
    if (line.climb() != null) {
      cells.putAll(ResultsFile.cells(line.climb(), ""));
    }
    cells.put("first_flip", Objects.toString(line.firstFlip(), ""));
    cells.put("commit", Objects.requireNonNullElse(outcome.commit(), ""));
    // A cause may begin with the name of a file, which must not pass for a spreadsheet's formula.
    cells.put("cause", line.cause().replaceFirst("^[-=+@]", "./$0"));
    return cells;
  }

  private static RunResult line(CSVRecord line) {
    boolean model = line.get("model").equals(YES);
    String start = line.get("start");
    return new RunResult(
        line.get("graph"),
        Integer.parseInt(line.get("c")),
        line.get("method"),
        Long.parseLong(line.get("seed")),
        new Outcome(
            line.get("status"),
            number(line, model ? "cut" : "value"),
            number(line, model ? "cut_bound" : "bound"),
            optional(line.get("seconds"), Double::valueOf),
            optional(line.get("cpu_seconds"), Double::valueOf),
            optional(line.get("commit"), commit -> commit)),
        optional(line.get("best_seconds"), Double::valueOf),
        model
            ? new ModelResult(
                line.get("sense").equals("max"),
                number(line, "value"),
                number(line, "bound"),
                number(line, "start_value"))
            : null,
        start.isEmpty()
            ? null
            : new Start(start, number(line, model ? "start_cut" : "start_value")),
        line.get("certified_radius").isEmpty() ? null : ResultsFile.climb(line, ""),
        line.get("cause"));
  }

  private static @Nullable BigDecimal number(CSVRecord line, String column) {
    return optional(line.get(column), BigDecimal::new);
  }
}
