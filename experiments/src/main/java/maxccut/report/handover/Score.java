package maxccut.report.handover;

import java.util.ArrayList;
import java.util.List;
import maxccut.report.data.Facet;
import maxccut.report.data.Family;
import maxccut.run.handover.Study;
import maxccut.run.handover.Study.TrialResult;
import maxccut.run.store.GraphEntry;

/**
 * A finished trial.
 *
 * @param alone the strategy of the first method alone
 */
record Score(GraphEntry graph, int colors, long seed, TrialResult result, String alone) {
  static List<Score> of(Study study) {
    List<Score> scores = new ArrayList<>();
    for (Study.Trial trial : study.trials()) {
      TrialResult result = trial.result();
      if (result != null) {
        scores.add(
            new Score(
                study.graphOf(trial), trial.colors(), trial.seed(), result, study.rules().alone()));
      }
    }
    return scores;
  }

  static List<List<Facet<Score>>> byFamily(List<Score> scores) {
    return Facet.byFamily(scores, score -> Family.of(score.graph().name()), Score::colors);
  }

  /** Returns whether the first method alone has a value that percentages can be taken of. */
  boolean isComparable() {
    return result.finish(alone).value() > 0;
  }

  /**
   * Returns how far one strategy ends above another, in percent of the value of the first method
   * alone.
   */
  double percent(String strategy, String other) {
    long lead = result.finish(strategy).value() - result.finish(other).value();
    return 100.0 * lead / result.finish(alone).value();
  }
}
