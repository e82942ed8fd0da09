package maxccut.report.plots;

import static maxccut.report.data.Measure.FIRST_FLIP_SIZE;
import static maxccut.report.data.Measure.LARGEST_FLIP_SIZE;
import static maxccut.report.data.Row.where;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.report.chart.Axis;
import maxccut.report.chart.Chart;
import maxccut.report.chart.Chart.Mark;
import maxccut.report.chart.Chart.Series;
import maxccut.report.chart.Panel;
import maxccut.report.chart.Pen;
import maxccut.report.data.Facet;
import maxccut.report.data.Measure;
import maxccut.report.data.Row;

/** The sizes of the first and of the largest flip. */
final class SizeChart {
  /** The largest flip size of each bar but the last. */
  private static final List<Integer> LIMITS = List.of(2, 4, 8, 16);

  private static final List<String> LABELS =
      List.of("1\u20132", "3\u20134", "5\u20138", "9\u201316", "17+");

  private SizeChart() {}

  static Chart of(List<Row> rows) {
    List<Row> shown = where(rows, row -> !row.flips().isEmpty());
    return new Chart(
        "sizes",
        "The largest flip is larger than the first on %d of the %d improved starts"
            .formatted(
                where(shown, row -> LARGEST_FLIP_SIZE.of(row) > FIRST_FLIP_SIZE.of(row)).size(),
                shown.size()),
        "The improved starts, by the size of the first and of the largest flip of LS.",
        List.of(
            new Series(Pen.BLUE, Mark.BARS, "first flip"),
            new Series(Pen.ORANGE, Mark.BARS, "largest flip")),
        Panels.of(
            shown,
            row -> !row.flips().isEmpty(),
            Axis.categories("vertices in the flip", LABELS),
            SizeChart::instances,
            (panel, facet) -> {
              paint(panel, Pen.BLUE, counts(facet, FIRST_FLIP_SIZE));
              paint(panel, Pen.ORANGE, counts(facet, LARGEST_FLIP_SIZE));
            }));
  }

  private static Axis instances(List<Facet<Row>> family) {
    return Axis.linear(
        "instances",
        family.stream()
            .flatMap(f -> Stream.of(counts(f, FIRST_FLIP_SIZE), counts(f, LARGEST_FLIP_SIZE)))
            .flatMapToDouble(counts -> IntStream.of(counts).asDoubleStream()),
        1);
  }

  private static void paint(Panel panel, Pen pen, int[] counts) {
    for (int bar = 0; bar < counts.length; bar++) {
      panel.bar(pen, bar, counts[bar], LABELS.get(bar) + ": " + counts[bar]);
    }
  }

  private static int[] counts(Facet<Row> facet, Measure size) {
    int[] counts = new int[LABELS.size()];
    for (Row row : where(facet.items(), row -> !row.flips().isEmpty())) {
      counts[(int) LIMITS.stream().filter(limit -> limit < size.of(row)).count()]++;
    }
    return counts;
  }
}
