package maxccut.report.handover;

import java.util.ArrayList;
import java.util.List;
import maxccut.report.data.Facet;
import maxccut.report.data.Family;
import maxccut.run.handover.Study;
import maxccut.run.handover.Study.TrialResult;
import maxccut.run.store.GraphEntry;

/** A finished trial. */
record Score(GraphEntry graph, int colors, long seed, TrialResult result) {
  static List<Score> of(Study study) {
    List<Score> scores = new ArrayList<>();
    for (Study.Trial trial : study.trials()) {
      TrialResult result = trial.result();
      if (result != null) {
        scores.add(new Score(study.graphOf(trial), trial.colors(), trial.seed(), result));
      }
    }
    return scores;
  }

  static List<List<Facet<Score>>> byFamily(List<Score> scores) {
    return Facet.byFamily(scores, score -> Family.of(score.graph().name()), Score::colors);
  }

  /** Returns whether MOH alone has a value that percentages can be taken of. */
  boolean isComparable() {
    return result.finish(Study.MOH_ALONE).value() > 0;
  }

  /** Returns how far one strategy ends above another, in percent of the value of MOH alone. */
  double percent(String strategy, String other) {
    long lead = result.finish(strategy).value() - result.finish(other).value();
    return 100.0 * lead / result.finish(Study.MOH_ALONE).value();
  }
}
