package maxccut.report.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import maxccut.report.data.RunResult.Climb;
import maxccut.report.data.RunResult.ModelResult;
import maxccut.report.data.RunResult.Outcome;
import maxccut.report.data.RunResult.ReportedFlip;
import maxccut.report.data.RunResult.Start;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.GraphEntry.ModelReading;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunRecord;
import maxccut.run.store.RunRecord.StoredCheckpoint;
import maxccut.run.store.Times;
import org.jspecify.annotations.Nullable;

/** Makes the lines of one instance's runs, each of which follows that of its start. */
final class InstanceResults {
  /**
   * A coloring as a start.
   *
   * @param seconds the time that went into it, with that of its own start
   */
  private record Handed(
      @Nullable BigDecimal value,
      @Nullable BigDecimal objective,
      double seconds,
      @Nullable Double bestSeconds) {
    static final Handed NOTHING = new Handed(null, null, 0, null);
  }

  private final List<RunResult> lines = new ArrayList<>();
  private final Map<Run, Handed> ends = new HashMap<>();

  private InstanceResults() {}

  static List<RunResult> fromRecords(Records records, List<Run> runs, Consumer<String> warnings) {
    InstanceResults made = new InstanceResults();
    Map<Run, RunRecord> finished = new HashMap<>();
    for (Run run : runs) {
      Records.Entry entry = records.lookUp(run);
      RunRecord record = entry.record();
      if (entry.state() == Records.State.DAMAGED) {
        warnings.accept(entry.problem() + "; " + run + " counts as not finished");
      }
      Handed start = made.start(run, finished.get(run.start()));
      if (record == null) {
        boolean failed = entry.state() == Records.State.FAILED;
        Outcome outcome = failed ? Outcome.FAILED : Outcome.PENDING;
        made.add(run, start, outcome, null, null, failed ? entry.problem() : "");
      } else {
        finished.put(run, record);
        made.add(run, start, outcome(run.graph(), record), climb(run.graph(), record), record, "");
      }
    }
    return made.withoutRefutedBounds(runs, warnings);
  }

  /** Returns as much as {@code results.csv} tells, for a folder that was published with no more. */
  static List<RunResult> fromRow(Row row, List<Run> runs) {
    InstanceResults made = new InstanceResults();
    for (Run run : runs) {
      RunKind kind = run.firstSeed() ? RunKind.of(run.method().name()) : null;
      if (kind != null) {
        made.add(
            run,
            made.start(run, null),
            row.outcome(kind),
            kind.isClimb() && row.finished(kind) ? row.climb(kind) : null,
            null,
            "");
      }
    }
    return made.lines;
  }

  private Handed start(Run run, @Nullable RunRecord record) {
    if (run.method().startAt() == null) {
      return ends.getOrDefault(run.start(), Handed.NOTHING);
    }
    StoredCheckpoint checkpoint = record == null ? null : record.at(run.method().startAt());
    return checkpoint == null
        ? Handed.NOTHING
        : new Handed(run.graph().toUserUnits(checkpoint.value()), null, checkpoint.seconds(), null);
  }

  private void add(
      Run run,
      Handed start,
      Outcome outcome,
      @Nullable Climb climb,
      @Nullable RunRecord record,
      String cause) {
    Double own = record == null ? null : record.bestSeconds();
    if (climb != null && !climb.flips().isEmpty()) {
      own = climb.flips().get(climb.flips().size() - 1).seconds();
    }
    Double bestSeconds = own == null ? null : Double.valueOf(Times.millis(start.seconds() + own));
    if (Row.same(outcome.value(), start.value())) {
      bestSeconds = start.bestSeconds();
    }
    BigDecimal objective = number(record == null ? null : record.objective());
    BigDecimal objectiveBound = number(record == null ? null : record.objectiveBound());
    ModelReading model = run.graph().model();
    String startName = run.method().start();
    Integer startAt = run.method().startAt();
    lines.add(
        new RunResult(
            run.graph().name(),
            run.colors(),
            run.method().name(),
            run.seed(),
            outcome,
            bestSeconds,
            model == null
                ? null
                : new ModelResult(model.maximized(), objective, objectiveBound, start.objective()),
            startName == null
                ? null
                : new Start(startName + (startAt == null ? "" : "@" + startAt), start.value()),
            climb,
            cause));
    double seconds = start.seconds() + Objects.requireNonNullElse(outcome.seconds(), 0.0);
    ends.put(run, new Handed(outcome.value(), objective, seconds, bestSeconds));
  }

  /** An ILP solver computes in floating point, and knows nothing of the other runs' colorings. */
  private List<RunResult> withoutRefutedBounds(List<Run> runs, Consumer<String> warnings) {
    BigDecimal best =
        lines.stream()
            .map(line -> line.outcome().value())
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null);
    for (int i = 0; i < lines.size(); i++) {
      if (Row.above(best, lines.get(i).outcome().bound())) {
        warnings.accept(runs.get(i) + ": its bound is below another run's value, and is left out");
        lines.set(i, lines.get(i).refuted());
      }
    }
    return lines;
  }

  /** An imported record has the times of a whole trial, not its own. */
  private static Outcome outcome(GraphEntry graph, RunRecord record) {
    boolean timed = !record.status().equals(RunRecord.IMPORTED);
    return new Outcome(
        record.status(),
        record.value() == null ? null : graph.toUserUnits(record.value()),
        record.upperBound() == null ? null : graph.toUserUnits(record.upperBound()),
        timed ? Double.valueOf(record.seconds()) : null,
        timed ? record.cpuSeconds() : null,
        record.buildLabel());
  }

  private static @Nullable Climb climb(GraphEntry graph, RunRecord record) {
    if (record.certifiedRadius() == null) {
      return null;
    }
    List<ReportedFlip> flips =
        record.flips().stream()
            .map(flip -> new ReportedFlip(flip.k(), graph.toUserUnits(flip.gain()), flip.seconds()))
            .toList();
    return new Climb(flips, record.certifiedRadius());
  }

  private static @Nullable BigDecimal number(@Nullable String text) {
    return text == null ? null : new BigDecimal(text);
  }
}
