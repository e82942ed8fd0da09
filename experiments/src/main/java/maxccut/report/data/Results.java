package maxccut.report.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import maxccut.report.data.Row.Outcome;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.Manifest;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunKind;
import maxccut.run.store.RunRecord;
import org.jspecify.annotations.Nullable;

/** Gathers the records of a folder into a row per instance. */
public final class Results {
  private Results() {}

  public static List<Row> gather(RunFolder folder, Manifest manifest, Consumer<String> warnings) {
    Records records = new Records(folder);
    List<Row> rows = new ArrayList<>();
    for (Manifest.Instance instance : manifest.instances()) {
      rows.add(row(records, manifest.runs(instance), warnings));
    }
    return rows;
  }

  private static Row row(Records records, List<Run> runs, Consumer<String> warnings) {
    GraphEntry graph = runs.get(0).graph();
    Map<RunKind, Outcome> outcomes = new EnumMap<>(RunKind.class);
    Map<RunKind, Row.Climb> climbs = new EnumMap<>(RunKind.class);
    for (Run run : runs) {
      Records.Entry entry = records.lookUp(run);
      RunRecord record = entry.record();
      if (entry.state() == Records.State.DAMAGED) {
        warnings.accept(entry.problem() + "; " + run + " counts as not finished");
      }
      if (record == null) {
        outcomes.put(
            run.kind(), entry.state() == Records.State.FAILED ? Outcome.FAILED : Outcome.PENDING);
        continue;
      }
      outcomes.put(
          run.kind(),
          new Outcome(
              record.status(),
              inUnits(graph, record.value()),
              inUnits(graph, record.upperBound()),
              record.seconds(),
              record.cpuSeconds(),
              record.buildLabel()));
      if (run.kind().isClimb()) {
        List<Row.ReportedFlip> flips =
            record.flips().stream()
                .map(
                    flip ->
                        new Row.ReportedFlip(
                            flip.k(), graph.toUserUnits(flip.gain()), flip.seconds()))
                .toList();
        climbs.put(run.kind(), new Row.Climb(flips, record.certifiedRadius()));
      }
    }
    dropRefutedBounds(runs, outcomes, warnings);
    return new Row(
        graph.name(),
        runs.get(0).colors(),
        graph.vertices(),
        graph.edges(),
        graph.weights(),
        outcomes,
        climbs);
  }

  /** An ILP solver computes in floating point, and knows nothing of the other runs' colorings. */
  private static void dropRefutedBounds(
      List<Run> runs, Map<RunKind, Outcome> outcomes, Consumer<String> warnings) {
    for (Run run : runs) {
      Outcome outcome = outcomes.getOrDefault(run.kind(), Outcome.PENDING);
      if (outcomes.values().stream().anyMatch(other -> Row.above(other.value(), outcome.bound()))) {
        warnings.accept(run + ": its bound is below another run's value, and is left out");
        outcomes.put(
            run.kind(),
            new Outcome(
                "refuted",
                outcome.value(),
                null,
                outcome.seconds(),
                outcome.cpuSeconds(),
                outcome.commit()));
      }
    }
  }

  private static @Nullable BigDecimal inUnits(GraphEntry graph, @Nullable Long value) {
    return value == null ? null : graph.toUserUnits(value);
  }
}
