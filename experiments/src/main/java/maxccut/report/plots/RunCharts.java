package maxccut.report.plots;

import java.util.ArrayList;
import java.util.List;
import maxccut.report.chart.Chart;
import maxccut.report.data.Conditions;
import maxccut.report.data.Row;

/** The charts of a run, with a panel for each family and c. Like the counts, they leave out G23. */
public final class RunCharts {
  private RunCharts() {}

  /** Returns the charts that have a panel with something to show. */
  public static List<Chart> of(List<Row> rows, Conditions conditions) {
    List<Row> counted = Row.where(rows, Row::isCounted);
    List<Chart> charts = new ArrayList<>(List.of(GapChart.of(counted)));
    if (!conditions.stopsAtFirstFlip()) {
      Climbs climbs = Climbs.of(counted, conditions);
      charts.add(GainChart.of(counted, climbs, conditions.climbSeconds()));
      charts.add(SizeChart.of(counted));
      charts.add(RadiusChart.of(counted, climbs));
    }
    return charts.stream().filter(chart -> !chart.families().isEmpty()).toList();
  }
}
