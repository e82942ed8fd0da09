package maxccut.report.plots;

import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.LS_PAPER;

import java.util.List;
import maxccut.kflip.Engine;
import maxccut.report.chart.Chart.Mark;
import maxccut.report.chart.Chart.Series;
import maxccut.report.chart.Pen;
import maxccut.report.data.Conditions;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;

/**
 * The runs of LS that a chart compares.
 *
 * @param kinds the last is drawn on top
 * @param engine that of the run LS, as the legend calls it
 */
record Climbs(List<RunKind> kinds, String engine) {
  private static final String PAPERS = "the paper's engine";

  static Climbs of(List<Row> rows, Conditions conditions) {
    // Curves of different instances could not be compared.
    boolean both =
        rows.stream().anyMatch(row -> row.finished(LS))
            && rows.stream().allMatch(row -> row.finished(LS_PAPER) || !row.finished(LS));
    return new Climbs(
        both ? List.of(LS_PAPER, LS) : List.of(LS),
        conditions.settings().engine() == Engine.PAPER ? PAPERS : "our engine");
  }

  boolean hasBoth() {
    return kinds.contains(LS_PAPER);
  }

  List<Series> legend(Mark mark) {
    Series first = new Series(pen(LS), mark, engine);
    return hasBoth() ? List.of(first, new Series(pen(LS_PAPER), mark, PAPERS)) : List.of(first);
  }

  static Pen pen(RunKind climb) {
    return climb == LS ? Pen.BLUE : Pen.ORANGE;
  }
}
