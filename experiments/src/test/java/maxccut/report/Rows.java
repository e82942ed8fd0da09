package maxccut.report;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.run.store.Weights;

/** Rows with chosen figures. */
final class Rows {
  /** A name with all that LaTeX, HTML and CSV give a meaning to. */
  static final String AWKWARD = "[a]_b&c%d#e$f{g}~^\\input \"é\",--ß中</script><b id=x>{{data}}.csv";

  private Rows() {}

  /** Takes the figures "moh ls ilp1 ub1 ilp2 ub2", with ? for a run that has not finished. */
  static Row row(String graph, int colors, String figures, Row.ReportedFlip... flips) {
    String[] words = figures.split(" ", -1);
    Map<RunKind, Row.Outcome> outcomes = new EnumMap<>(RunKind.class);
    outcomes.put(RunKind.MOH, outcome(words[0], null));
    outcomes.put(RunKind.LS, outcome(words[1], null));
    outcomes.put(RunKind.ILP1, outcome(words[2], words[3]));
    outcomes.put(RunKind.ILP2, outcome(words[4], words[5]));
    Map<RunKind, Row.Climb> climbs =
        words[1].equals("?") ? Map.of() : Map.of(RunKind.LS, new Row.Climb(List.of(flips), 4));
    return new Row(graph, colors, 9, 12, Weights.UNIT, outcomes, climbs);
  }

  /** Adds a run of the paper's engine. */
  static Row withPaperEngine(Row row, String value, int radius, Row.ReportedFlip... flips) {
    Map<RunKind, Row.Outcome> outcomes = new EnumMap<>(row.outcomes());
    outcomes.put(RunKind.LS_PAPER, outcome(value, null));
    Map<RunKind, Row.Climb> climbs = new HashMap<>(row.climbs());
    climbs.put(RunKind.LS_PAPER, new Row.Climb(List.of(flips), radius));
    return new Row(row.graph(), row.colors(), 9, 12, row.weights(), outcomes, climbs);
  }

  static Row.ReportedFlip flip(int size, double seconds) {
    return new Row.ReportedFlip(size, BigDecimal.ONE, seconds);
  }

  private static Row.Outcome outcome(String value, String bound) {
    return value.equals("?")
        ? Row.Outcome.PENDING
        : new Row.Outcome(
            "time-limit",
            new BigDecimal(value),
            bound == null ? null : new BigDecimal(bound),
            1.0,
            0.95,
            "0123abcd-dirty");
  }
}
