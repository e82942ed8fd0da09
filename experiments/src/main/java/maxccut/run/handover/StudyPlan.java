package maxccut.run.handover;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import maxccut.graph.WeightedGraph;
import maxccut.io.InputException;
import maxccut.run.handover.Study.Rules;
import maxccut.run.handover.Study.Trial;
import maxccut.run.handover.Study.TrialResult;
import maxccut.run.plan.GraphCatalog;
import maxccut.run.plan.Request.GraphSource;
import maxccut.run.store.GraphEntry;
import maxccut.run.store.RunFolder;

/**
 * What one {@code handover} command asks for, joined with what its folder holds.
 *
 * @param missing the trials to run
 * @param graphs their graphs, by id
 */
public record StudyPlan(Study study, List<Trial> missing, Map<String, WeightedGraph> graphs) {
  /** A graph with a number of colors. */
  public record Subject(GraphSource source, int colors) {}

  /** Checks a command against a folder, and changes nothing. */
  public static StudyPlan of(
      RunFolder folder,
      Rules rules,
      List<Subject> subjects,
      List<Long> seeds,
      boolean redoStarved) {
    Study old = existing(folder, rules);
    GraphCatalog catalog = new GraphCatalog(folder, old.graphs());
    Map<String, WeightedGraph> graphs = new HashMap<>();
    Map<Trial, Trial> trials = new HashMap<>();
    old.trials().forEach(trial -> trials.put(trial.with(null), trial));
    Set<Trial> missing = new LinkedHashSet<>();
    for (Subject subject : subjects) {
      String id = catalog.add(subject.source()).id();
      graphs.put(id, subject.source().graph().graph());
      for (long seed : seeds) {
        Trial asked = new Trial(id, subject.colors(), seed, null);
        TrialResult result = trials.computeIfAbsent(asked, key -> key).result();
        if (result == null || (redoStarved && result.starved())) {
          missing.add(trials.getOrDefault(asked, asked));
        }
      }
    }
    List<String> order = catalog.entries().stream().map(GraphEntry::id).toList();
    List<Trial> sorted =
        trials.values().stream()
            .sorted(
                Comparator.comparingInt(Trial::colors)
                    .thenComparingInt(trial -> order.indexOf(trial.graph()))
                    .thenComparingLong(Trial::seed))
            .toList();
    return new StudyPlan(
        new Study(Study.FORMAT_VERSION, rules, old.environments(), catalog.entries(), sorted),
        // Seed by seed, a study that is cut short has all of its instances.
        missing.stream().sorted(Comparator.comparingLong(Trial::seed)).toList(),
        graphs);
  }

  private static Study existing(RunFolder folder, Rules rules) {
    Path root = folder.root();
    folder.checkNotAFile();
    if (Files.exists(folder.manifest())) {
      throw new InputException(root + ": is a run folder; choose another with --out");
    }
    if (!folder.isStudy()) {
      return new Study(Study.FORMAT_VERSION, rules, List.of(), List.of(), List.of());
    }
    Study study = Study.read(folder);
    if (!study.rules().equals(rules)) {
      throw new InputException(
          "%s was made with %s; repeat those, or choose another folder with --out"
              .formatted(root, study.rules().flags()));
    }
    return study;
  }
}
