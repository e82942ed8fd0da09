package maxccut.report.plots;

import static maxccut.report.data.Row.where;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import maxccut.report.chart.Chart;
import maxccut.report.chart.Chart.Mark;
import maxccut.report.chart.Chart.Series;
import maxccut.report.chart.Pen;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import org.jspecify.annotations.Nullable;

/** The gap between best value and best bound, beside the paper's. */
final class GapChart {
  private GapChart() {}

  static Chart of(List<Row> rows) {
    List<Row> shown = where(rows, row -> row.gapPercent() != null);
    List<Row> shared = Published.shared(shown);
    Map<Pen, Function<Row, @Nullable Number>> series = new LinkedHashMap<>();
    series.put(Pen.ORANGE, row -> shared.contains(row) ? Published.twin(row).gapPercent() : null);
    series.put(Pen.BLUE, Row::gapPercent);
    List<Series> legend = new ArrayList<>(List.of(new Series(Pen.BLUE, Mark.POINTS, "this run")));
    if (!shared.isEmpty()) {
      legend.add(new Series(Pen.ORANGE, Mark.POINTS, "the paper"));
    }
    return new Chart(
        "gaps",
        title(shown, shared),
        "How far the best upper bound lies above the best value. At 0 the value is proved optimal; where all are, there is no panel.",
        legend,
        Panels.bySize(shown, "gap, %", 0.01, series));
  }

  private static String title(List<Row> shown, List<Row> shared) {
    int smaller =
        where(shared, row -> Row.above(Published.twin(row).gapPercent(), row.gapPercent())).size();
    int larger =
        where(shared, row -> Row.above(row.gapPercent(), Published.twin(row).gapPercent())).size();
    if (smaller + larger > 0) {
      return "The gap is smaller than the paper's on %d of %d instances, and larger on %d"
          .formatted(smaller, shared.size(), larger);
    }
    int closed = where(shown, row -> Row.same(row.bestValue(), row.bestBound())).size();
    return "The gap is closed on %d of %d instances".formatted(closed, shown.size());
  }
}
