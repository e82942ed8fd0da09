package maxccut.report.plots;

import java.util.List;
import maxccut.report.chart.Chart;
import maxccut.report.data.Conditions;
import maxccut.report.data.Row;

/** The charts of a run, with a panel for each family and c. Like the counts, they leave out G23. */
public final class RunCharts {
  private RunCharts() {}

  public static List<Chart> of(List<Row> rows, Conditions conditions) {
    List<Row> counted = Row.where(rows, Row::isCounted);
    Climbs climbs = Climbs.of(counted, conditions);
    return List.of(
        GapChart.of(counted),
        GainChart.of(counted, climbs, conditions.limitSeconds()),
        SizeChart.of(counted),
        RadiusChart.of(counted, climbs));
  }
}
