package maxccut.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import maxccut.report.chart.Axis;
import maxccut.report.chart.Chart;
import maxccut.report.chart.Chart.Mark;
import maxccut.report.chart.Chart.Series;
import maxccut.report.chart.Panel;
import maxccut.report.chart.Pen;
import maxccut.report.methods.MethodComparison;
import maxccut.report.methods.MethodSummary;

/** The performance profiles of a run's methods: by the quality of the result, and by time. */
public final class ProfileCharts {
  /** The clock's step. A logarithmic axis has no place for 0. */
  private static final double EARLIEST_SECONDS = 0.001;

  private static final List<Pen> PENS = List.of(Pen.values());

  private ProfileCharts() {}

  /** Returns the charts that have something to show, the more telling one first. */
  public static List<Chart> of(MethodComparison comparison) {
    List<MethodSummary> all = comparison.summaries();
    List<MethodSummary> shown = all.stream().limit(PENS.size()).toList();
    String cut = shown.size() < all.size() ? " Shown are the best " + shown.size() + "." : "";
    List<MethodSummary> timed = shown.stream().filter(MethodSummary::isTimed).toList();
    boolean anyGap = shown.stream().flatMapToDouble(MethodSummary::gaps).anyMatch(gap -> gap > 0);
    boolean anyTime =
        timed.stream().flatMapToDouble(MethodSummary::hitSeconds).findAny().isPresent();
    List<Chart> charts = new ArrayList<>();
    if (anyGap || (!anyTime && !shown.isEmpty())) {
      charts.add(
          new Chart(
              "profile",
              "How close each method comes to the best known value",
              "Higher is better. A curve begins at the share of runs that reach the value." + cut,
              legend(shown, shown),
              panel(
                  shown,
                  shown,
                  "gap to the best known value, %",
                  method -> anyGap ? method.gaps().filter(gap -> gap > 0) : DoubleStream.of(1),
                  MethodSummary::percentWithin)));
    }
    if (anyTime) {
      charts.add(
          new Chart(
              "times",
              "How soon each method reaches the best known value",
              "Higher is better. Times include the run that a method starts from."
                  + (timed.size() < shown.size() ? " Methods that record none are left out." : cut),
              legend(timed, shown),
              panel(
                  timed,
                  shown,
                  "seconds",
                  method -> method.hitSeconds().map(s -> Math.max(s, EARLIEST_SECONDS)),
                  MethodSummary::percentHitBy)));
    }
    return charts;
  }

  private static List<Series> legend(List<MethodSummary> methods, List<MethodSummary> all) {
    return methods.stream()
        .map(method -> new Series(pen(method, all), Mark.LINE, method.name()))
        .toList();
  }

  /** A method has the same pen in both charts. */
  private static Pen pen(MethodSummary method, List<MethodSummary> all) {
    return PENS.get(all.indexOf(method));
  }

  private static List<List<Panel>> panel(
      List<MethodSummary> methods,
      List<MethodSummary> all,
      String title,
      Function<MethodSummary, DoubleStream> steps,
      ToDoubleBiFunction<MethodSummary, Double> height) {
    Axis across = Axis.logarithmic(title, methods.stream().flatMapToDouble(steps));
    Panel panel = Panel.wide(across, Axis.percent("runs, %"));
    for (MethodSummary method : methods) {
      double[] xs =
          DoubleStream.concat(DoubleStream.of(across.low(), across.high()), steps.apply(method))
              .sorted()
              .distinct()
              .toArray();
      double[] ys = DoubleStream.of(xs).map(x -> height.applyAsDouble(method, x)).toArray();
      // A staircase: across to the next step, and then up.
      int corners = 2 * xs.length - 1;
      panel.line(
          pen(method, all),
          IntStream.range(0, corners).mapToDouble(i -> xs[(i + 1) / 2]).toArray(),
          IntStream.range(0, corners).mapToDouble(i -> ys[i / 2]).toArray());
    }
    return List.of(List.of(panel));
  }
}
