package maxccut.report.data;

import static java.util.Objects.requireNonNullElse;
import static maxccut.report.data.Csv.optional;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import maxccut.report.data.RunResult.Climb;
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

  private static final String YES = "yes";

  private RunsFile() {}

  public static String print(List<RunResult> lines) {
    Csv<RunResult> csv =
        new Csv<RunResult>()
            .add("graph", RunResult::graph)
            .add("c", RunResult::colors)
            .add("method", RunResult::method)
            .add("seed", RunResult::seed)
            .add("status", run -> run.outcome().status())
            .add("value", RunResult::userValue)
            .add("bound", RunResult::userBound)
            .add("seconds", run -> run.outcome().seconds())
            .add("best_seconds", RunResult::bestSeconds)
            .add("cpu_seconds", run -> run.outcome().cpuSeconds())
            .add("sense", run -> run.isMaximized() ? "max" : "min")
            .add("start", run -> run.start() == null ? null : run.start().method())
            .add(
                "start_value",
                run -> run.objective() == null ? startCut(run) : run.objective().startValue())
            .add("first_flip", RunResult::firstFlip);
    ResultsFile.addClimb(csv, "", run -> requireNonNullElse(run.climb(), Climb.UNKNOWN));
    // A cause may begin with the name of a file, which must not pass for a spreadsheet's formula.
    return csv.add("cut", run -> run.objective() == null ? null : run.outcome().value())
        .add("cut_bound", run -> run.objective() == null ? null : run.outcome().bound())
        .add("start_cut", run -> run.objective() == null ? null : startCut(run))
        .add("model", run -> run.objective() == null ? null : YES)
        .add("commit", run -> run.outcome().commit())
        .add("cause", run -> run.cause().replaceFirst("^[-=+@]", "./$0"))
        .print(lines);
  }

  private static @Nullable BigDecimal startCut(RunResult run) {
    return run.start() == null ? null : run.start().value();
  }

  public static List<RunResult> read(Path file) {
    return Csv.read(file, RunsFile::line);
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
            optional(line, "seconds", Double::valueOf),
            optional(line, "cpu_seconds", Double::valueOf),
            optional(line, "commit", commit -> commit)),
        optional(line, "best_seconds", Double::valueOf),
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
    return optional(line, column, BigDecimal::new);
  }
}
