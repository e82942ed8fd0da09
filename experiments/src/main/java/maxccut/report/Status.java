package maxccut.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import maxccut.report.data.Conditions;
import maxccut.report.data.Results;
import maxccut.report.data.RunResult;
import maxccut.report.handover.StudyReport;
import maxccut.run.handover.Study;
import maxccut.run.handover.StudyRecords;
import maxccut.run.store.Manifest;
import maxccut.run.store.Records;
import maxccut.run.store.Records.State;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Times;

/** How far the runs of a folder are, as lines for the user. */
public record Status(List<String> lines, boolean hasFailures) {
  public static Status of(RunFolder folder) throws IOException {
    if (folder.isStudy() && !StudyRecords.areIn(folder)) {
      return new Status(List.of(new StudyReport(Study.read(folder)).provenance()), false);
    }
    Manifest manifest = folder.readManifest();
    List<RunResult> lines = Results.runs(folder, manifest, warning -> {});
    String provenance =
        folder.isStudy()
            ? new StudyReport(Study.read(folder)).provenance()
            : new Conditions(manifest.settings(), manifest.environments()).describe(lines);
    if (!folder.hasRecords()) {
      return of(
          provenance,
          lines.stream().map(line -> state(line.outcome())).toList(),
          List.of("This folder keeps results.csv, but no records."));
    }
    Records records = new Records(folder);
    List<State> states = new ArrayList<>();
    List<String> details = new ArrayList<>();
    double secondsLeft = 0;
    for (Run run : manifest.allRuns()) {
      Records.Entry entry = records.watch(run);
      State state = entry.state();
      states.add(state);
      RunRecord record = entry.record();
      if (record != null && record.isStarved(run.limitSeconds())) {
        details.add(
            "starved: %s got %s s of processor time in its %s; --redo-starved repeats it"
                .formatted(run, record.cpuSeconds(), Times.exact(run.limitSeconds())));
      }
      if (state != State.DONE) {
        double spent = state == State.RUNNING ? records.secondsRunning(run) : 0;
        secondsLeft += Math.max(0, run.limitSeconds() - spent);
      }
      if (state != State.DONE && state != State.WAITING) {
        String problem = entry.problem().isEmpty() ? "" : ": " + entry.problem();
        details.add(state.name().toLowerCase(Locale.ROOT) + ": " + run + problem);
      }
    }
    int running = Collections.frequency(states, State.RUNNING);
    if (running > 0) {
      details.add(
          "Time left: up to %s, or %s with %s at a time."
              .formatted(
                  Times.rough(secondsLeft, "CPU "), Times.rough(secondsLeft / running), running));
    } else if (states.stream().anyMatch(state -> state != State.DONE)) {
      details.add("Time left: up to " + Times.rough(secondsLeft, "CPU ") + ". Nothing is running.");
    } else {
      details.add("Time left: none.");
    }
    return of(provenance, states, details);
  }

  private static Status of(String provenance, List<State> states, List<String> details) {
    int failed =
        Collections.frequency(states, State.FAILED) + Collections.frequency(states, State.DAMAGED);
    List<String> lines = new ArrayList<>(List.of(provenance));
    lines.add(
        "%s runs: %s done, %s running, %s failed, %s waiting."
            .formatted(
                states.size(),
                Collections.frequency(states, State.DONE),
                Collections.frequency(states, State.RUNNING),
                failed,
                Collections.frequency(states, State.WAITING)));
    lines.addAll(details);
    return new Status(lines, failed > 0);
  }

  private static State state(RunResult.Outcome outcome) {
    if (outcome.finished()) {
      return State.DONE;
    }
    return outcome.equals(RunResult.Outcome.FAILED) ? State.FAILED : State.WAITING;
  }
}
