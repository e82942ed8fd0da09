package maxccut.run.handover;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import maxccut.run.handover.Study.Finish;
import maxccut.run.handover.Study.Rules;
import maxccut.run.handover.Study.Trial;
import maxccut.run.handover.Study.TrialResult;
import maxccut.run.store.Build;
import maxccut.run.store.Manifest;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.RunRecord.ClimbShare;
import maxccut.run.store.RunRecord.StoredFlip;
import maxccut.run.store.Times;
import org.jspecify.annotations.Nullable;

/** Gathers a folder's records into trials. A trial has finished once all of its runs have. */
public final class StudyRecords {
  private StudyRecords() {}

  /** Returns whether a study's folder has records, and not its file alone. */
  public static boolean areIn(RunFolder folder) {
    return Files.exists(folder.manifest()) && folder.hasRecords();
  }

  static Study gather(RunFolder folder, Manifest manifest) {
    Rules rules = Strategies.rules(manifest);
    Records records = new Records(folder);
    List<Trial> trials =
        byTrial(manifest.allRuns()).stream()
            .map(runs -> trial(runs.get(0), result(rules, runs, records)))
            .toList();
    return new Study(
        Study.FORMAT_VERSION, rules, manifest.environments(), manifest.graphs(), trials);
  }

  static Collection<List<Run>> byTrial(List<Run> runs) {
    return runs.stream()
        .collect(groupingBy(run -> trial(run, null), LinkedHashMap::new, toList()))
        .values();
  }

  /** Returns the trial that a run is part of. */
  static Trial trial(Run run, @Nullable TrialResult result) {
    return new Trial(run.graph().id(), run.colors(), run.seed(), result);
  }

  private static @Nullable TrialResult result(Rules rules, List<Run> runs, Records records) {
    Map<String, RunRecord> byMethod = new HashMap<>();
    double seconds = 0;
    Double cpuSeconds = 0.0;
    for (Run run : runs) {
      RunRecord record = records.lookUp(run).record();
      if (record == null) {
        return null;
      }
      byMethod.put(run.method().name(), record);
      seconds += record.seconds();
      cpuSeconds =
          cpuSeconds == null || record.cpuSeconds() == null
              ? null
              : Double.valueOf(Times.millis(cpuSeconds + record.cpuSeconds()));
    }
    Map<String, Finish> finishes = new LinkedHashMap<>();
    for (Map.Entry<String, String> strategy : Strategies.methodNames(rules).entrySet()) {
      RunRecord record = byMethod.get(strategy.getValue());
      if (record == null || record.value() == null) {
        return null;
      }
      ClimbShare climbing =
          requireNonNullElse(
              record.climbing(),
              new ClimbShare(
                  record.flips().stream().mapToLong(StoredFlip::gain).sum(),
                  strategy.getKey().equals(rules.alone()) ? 0 : 1));
      finishes.put(
          strategy.getKey(),
          new Finish(requireNonNull(record.value()), climbing.flipGain(), climbing.handovers()));
    }
    String commits =
        byMethod.values().stream()
            .map(record -> requireNonNullElse(record.buildLabel(), Build.UNKNOWN))
            .distinct()
            .sorted()
            .collect(joining(", "));
    return new TrialResult(commits, Times.millis(seconds), cpuSeconds, finishes);
  }
}
