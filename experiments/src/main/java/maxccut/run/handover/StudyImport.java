package maxccut.run.handover;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import maxccut.run.handover.Study.Finish;
import maxccut.run.handover.Study.Trial;
import maxccut.run.handover.Study.TrialResult;
import maxccut.run.store.Build;
import maxccut.run.store.Json;
import maxccut.run.store.Manifest;
import maxccut.run.store.Manifest.Instance;
import maxccut.run.store.MethodSpec;
import maxccut.run.store.Records;
import maxccut.run.store.Run;
import maxccut.run.store.RunFolder;
import maxccut.run.store.RunRecord;
import maxccut.run.store.RunRecord.ClimbShare;
import maxccut.run.store.Settings;

/**
 * Lets a study grow that has only its {@code study.json}, as all had before run folders of version
 * 4. Its finished trials become records that have values but no colorings, and give the same trials
 * again. Only the time of a whole trial is known; the record of the first method alone carries it.
 */
final class StudyImport {
  private StudyImport() {}

  /** Returns a manifest that plans the study's trials. */
  static Manifest manifest(Study study, Settings settings, List<MethodSpec> methods) {
    long firstSeed = Manifest.empty(settings).firstSeed();
    Map<Trial, List<String>> labels = new LinkedHashMap<>();
    for (Trial trial : study.trials()) {
      List<String> own =
          labels.computeIfAbsent(
              new Trial(trial.graph(), trial.colors(), 0, null), unused -> new ArrayList<>());
      methods.forEach(
          one -> own.add(Run.label(one.name(), trial.seed(), trial.seed() == firstSeed)));
    }
    List<Instance> instances = new ArrayList<>();
    labels.forEach((any, own) -> instances.add(new Instance(any.graph(), any.colors(), own, null)));
    return new Manifest(
        Json.FORMAT_VERSION,
        settings,
        study.environments(),
        methods,
        Map.of(),
        study.graphs(),
        instances);
  }

  /** Writes the records. They count only once a manifest follows, so this can be cut short. */
  static void writeRecords(Study study, Manifest manifest, RunFolder folder) throws IOException {
    Files.deleteIfExists(folder.manifest());
    Map<String, String> strategies = new HashMap<>();
    Strategies.methodNames(study.rules())
        .forEach((strategy, name) -> strategies.put(name, strategy));
    Map<Trial, TrialResult> results = study.results();
    Records records = new Records(folder);
    for (Run run : manifest.allRuns()) {
      TrialResult result = results.get(StudyRecords.trial(run, null));
      if (result != null) {
        String strategy = strategies.get(run.method().name());
        Finish finish = strategy == null ? null : result.finish(strategy);
        boolean alone = study.rules().alone().equals(strategy);
        Build build = Build.parse(result.commit());
        records.write(
            run,
            RunRecord.imported(
                run,
                finish == null ? null : Long.valueOf(finish.value()),
                finish == null ? null : new ClimbShare(finish.flipGain(), finish.handovers()),
                alone ? result.seconds() : 0,
                alone || result.cpuSeconds() == null ? result.cpuSeconds() : Double.valueOf(0),
                build));
      }
    }
  }
}
