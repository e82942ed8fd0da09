package maxccut.run.handover;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import maxccut.io.InputException;
import maxccut.run.handover.Study.Rules;
import maxccut.run.handover.Study.Trial;
import maxccut.run.handover.Study.TrialResult;
import maxccut.run.plan.Plan;
import maxccut.run.plan.Request;
import maxccut.run.store.Manifest;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.Settings;

/** What one {@code handover} command asks for, joined with what its folder holds. */
public final class StudyPlan {
  private final RunFolder folder;
  private final Study study;
  private final Manifest old;
  private final Plan plan;
  private final List<Run> again = new ArrayList<>();
  private final List<Run> missing;

  /** Checks a request for the methods of {@link Strategies} against a folder; changes nothing. */
  public StudyPlan(Request request, Rules rules, RunFolder folder, boolean redoStarved) {
    this.folder = folder;
    study = held(folder, rules);
    // A study takes any seeds. Its folder's first one only decides what the files are called.
    long firstSeed =
        study.trials().isEmpty() ? request.seeds().get(0) : study.trials().get(0).seed();
    old =
        StudyRecords.areIn(folder)
            ? folder.readManifest()
            : StudyImport.manifest(
                study,
                request.settings().merge(Settings.ofSeed(firstSeed), folder.root()),
                request.methods());
    plan = new Plan(request, folder, old);
    Map<Trial, TrialResult> results = study.results();
    List<Run> starved = redoStarved ? plan.starvedRuns() : List.of();
    for (List<Run> runs : StudyRecords.byTrial(plan.runs())) {
      TrialResult result = results.get(StudyRecords.trial(runs.get(0), null));
      // An imported run has no coloring from which the rest of its trial could be made again.
      if (runs.stream().anyMatch(starved::contains)
          || (result == null
              ? runs.stream().anyMatch(this::isImported)
              : redoStarved && result.starved())) {
        again.addAll(runs);
        results.remove(StudyRecords.trial(runs.get(0), null));
      }
    }
    missing =
        plan.missingRuns(again).stream()
            .filter(run -> !results.containsKey(StudyRecords.trial(run, null)))
            .toList();
  }

  public List<Run> missingRuns() {
    return missing;
  }

  public int missingTrials() {
    return StudyRecords.byTrial(missing).size();
  }

  /** Enters the plan in its folder. The caller has held its lock since the plan was made. */
  public void store() throws IOException {
    if (!folder.isStudy()) {
      study.write(folder);
    }
    if (!StudyRecords.areIn(folder)) {
      StudyImport.writeRecords(study, old, folder);
    }
    plan.store();
    Records records = new Records(folder);
    for (Run run : again) {
      records.setAside(run);
    }
    Study.read(folder).write(folder);
  }

  private boolean isImported(Run run) {
    RunRecord record = new Records(folder).lookUp(run).record();
    return record != null && record.status().equals(RunRecord.IMPORTED);
  }

  private static Study held(RunFolder folder, Rules rules) {
    folder.checkNotAFile();
    if (!folder.isStudy()) {
      if (Files.exists(folder.manifest())) {
        throw new InputException(folder.root() + ": is a run folder; choose another with --out");
      }
      Plan.checkHoldsNoResults(folder);
      return new Study(Study.FORMAT_VERSION, rules, List.of(), List.of(), List.of());
    }
    Study study = Study.read(folder);
    if (!study.rules().equals(rules)) {
      throw new InputException(
          "%s was made with %s; repeat those, or choose another folder with --out"
              .formatted(folder.root(), study.rules().flags()));
    }
    return study;
  }
}
