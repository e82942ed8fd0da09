package maxccut.report.plots;

import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.LS_PAPER;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import maxccut.report.chart.Chart;
import maxccut.report.chart.Chart.Mark;
import maxccut.report.chart.Pen;
import maxccut.report.data.Figures;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import org.jspecify.annotations.Nullable;

/** The radius that LS has proved. */
final class RadiusChart {
  private RadiusChart() {}

  static Chart of(List<Row> rows, Climbs climbs) {
    List<Row> shown = Row.where(rows, row -> row.openRadius(LS) != null);
    Map<Pen, Function<Row, @Nullable Number>> series = new LinkedHashMap<>();
    climbs.kinds().forEach(climb -> series.put(Climbs.pen(climb), row -> row.openRadius(climb)));
    String title = "LS proves a median radius of " + median(rows, LS);
    if (climbs.hasBoth()) {
      title += ", and with the paper's engine " + median(rows, LS_PAPER);
    }
    return new Chart(
        "radii",
        title,
        "The largest k for which LS proved its result k-optimal, unless it proved it optimal.",
        climbs.legend(Mark.POINTS),
        Panels.bySize(shown, "radius", 1, series));
  }

  private static String median(List<Row> rows, RunKind climb) {
    return Figures.rounded(Figures.medianRadius(rows, climb), 6);
  }
}
