package maxccut.report.plots;

import static java.util.Objects.requireNonNull;
import static maxccut.report.data.Row.where;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.LS_PAPER;
import static maxccut.report.data.RunKind.MOH;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.report.chart.Axis;
import maxccut.report.chart.Chart;
import maxccut.report.chart.Chart.Mark;
import maxccut.report.chart.Panel;
import maxccut.report.data.Facet;
import maxccut.report.data.Figures;
import maxccut.report.data.Measure;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.RunResult;

/** The mean gain of LS over time. */
final class GainChart {
  /** Where the axis of time begins. Flips before it count from there. */
  private static final double EARLIEST_SECONDS = 0.01;

  /** The moments at which a curve is drawn, about one for every two points of width. */
  private static final int MOMENTS = 60;

  private GainChart() {}

  static Chart of(List<Row> rows, Climbs climbs, double limitSeconds) {
    List<Row> shown =
        where(rows, row -> row.finished(LS) && Row.above(row.value(MOH), BigDecimal.ZERO));
    double end =
        shown.stream()
            .flatMap(row -> Stream.of(row.climb(LS), row.climb(LS_PAPER)))
            .flatMap(climb -> climb.flips().stream())
            .mapToDouble(RunResult.ReportedFlip::seconds)
            .reduce(Math.max(limitSeconds, 10 * EARLIEST_SECONDS), Math::max);
    return new Chart(
        "gains",
        title(shown, climbs),
        "What LS has added to the start by each moment, on average over all instances of a panel. Where it has added nothing, there is no panel.",
        climbs.legend(Mark.LINE),
        panels(shown, climbs.kinds(), end));
  }

  private static List<List<Panel>> panels(List<Row> shown, List<RunKind> climbs, double end) {
    double[] moments =
        IntStream.rangeClosed(0, MOMENTS)
            .mapToDouble(
                i -> end * StrictMath.pow(EARLIEST_SECONDS / end, 1 - (double) i / MOMENTS))
            .toArray();
    return Panels.of(
        shown,
        row -> climbs.stream().anyMatch(climb -> !row.climb(climb).flips().isEmpty()),
        Axis.logarithmic("seconds", DoubleStream.of(moments)),
        family ->
            Axis.linear(
                "mean gain, %",
                family.stream()
                    .flatMap(facet -> climbs.stream().map(climb -> gain(facet, climb, end)))
                    .mapToDouble(Double::doubleValue),
                0.01),
        (panel, facet) -> {
          for (RunKind climb : climbs) {
            panel.line(
                Climbs.pen(climb),
                moments,
                DoubleStream.of(moments).map(moment -> gain(facet, climb, moment)).toArray());
          }
        });
  }

  private static String title(List<Row> shown, Climbs climbs) {
    List<Row> improved = where(shown, row -> !row.flips().isEmpty());
    String title =
        "With flips of any size, LS improves %d of %d starts"
            .formatted(improved.size(), shown.size());
    if (climbs.hasBoth()) {
      return title
          + ", and with the paper's engine "
          + where(shown, row -> !row.climb(LS_PAPER).flips().isEmpty()).size();
    }
    double median = Figures.median(improved.stream().mapToDouble(Measure.FIRST_FLIP_SECONDS::of));
    return improved.isEmpty()
        ? title
        : title + "; the median first flip comes after " + Figures.rounded(median, 2) + " s";
  }

  private static double gain(Facet<Row> facet, RunKind climb, double seconds) {
    return facet.items().stream()
        .mapToDouble(
            row ->
                row.climb(climb).flips().stream()
                        .filter(flip -> flip.seconds() <= seconds)
                        .mapToDouble(flip -> 100 * flip.gain().doubleValue())
                        .sum()
                    / requireNonNull(row.value(MOH)).doubleValue())
        .average()
        .orElseThrow();
  }
}
