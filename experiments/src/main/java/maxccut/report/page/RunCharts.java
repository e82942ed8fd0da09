package maxccut.report.page;

import static java.util.Objects.requireNonNull;
import static maxccut.run.store.RunKind.LS;
import static maxccut.run.store.RunKind.LS_PAPER;
import static maxccut.run.store.RunKind.MOH;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import maxccut.kflip.Engine;
import maxccut.report.chart.Axis;
import maxccut.report.chart.Chart;
import maxccut.report.chart.Chart.Mark;
import maxccut.report.chart.Chart.Series;
import maxccut.report.chart.Panel;
import maxccut.report.chart.Pen;
import maxccut.report.data.Conditions;
import maxccut.report.data.Facet;
import maxccut.report.data.Family;
import maxccut.report.data.Figures;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.run.store.RunKind;
import org.jspecify.annotations.Nullable;

/** The charts of a run, with a panel for each family and c. Like the counts, they leave out G23. */
public final class RunCharts {
  /** The largest flip size of each bar but the last. */
  private static final List<Integer> SIZE_LIMITS = List.of(2, 4, 8, 16);

  private static final List<String> SIZE_LABELS =
      List.of("1\u20132", "3\u20134", "5\u20138", "9\u201316", "17+");

  /** Where the axis of time begins. Flips before it count from there. */
  private static final double EARLIEST_SECONDS = 0.01;

  /** The moments at which a curve of gains is drawn, about one for every two points of width. */
  private static final int MOMENTS = 60;

  private final List<Row> rows;
  private final Conditions conditions;

  /** The runs of LS that the charts compare. The last is drawn on top. */
  private final List<RunKind> climbs;

  private RunCharts(List<Row> rows, Conditions conditions) {
    this.rows = rows.stream().filter(Row::isCounted).toList();
    this.conditions = conditions;
    // Curves of different instances could not be compared.
    boolean both =
        this.rows.stream().anyMatch(row -> row.finished(LS))
            && this.rows.stream().allMatch(row -> row.finished(LS_PAPER) || !row.finished(LS));
    this.climbs = both ? List.of(LS_PAPER, LS) : List.of(LS);
  }

  public static List<Chart> of(List<Row> rows, Conditions conditions) {
    RunCharts charts = new RunCharts(rows, conditions);
    return List.of(charts.gaps(), charts.gains(), charts.sizes(), charts.radii());
  }

  private Chart gaps() {
    List<Row> shown = where(rows, row -> row.gapPercent() != null);
    List<Row> shared = Published.shared(shown);
    int smaller =
        where(shared, row -> Row.above(Published.twin(row).gapPercent(), row.gapPercent())).size();
    int larger =
        where(shared, row -> Row.above(row.gapPercent(), Published.twin(row).gapPercent())).size();
    String title =
        smaller + larger > 0
            ? "The gap is smaller than the paper's on %d of %d instances, and larger on %d"
                .formatted(smaller, shared.size(), larger)
            : "The gap is closed on %d of %d instances"
                .formatted(
                    where(shown, row -> Row.same(row.bestValue(), row.bestBound())).size(),
                    shown.size());
    Map<Pen, Function<Row, @Nullable Number>> series = new LinkedHashMap<>();
    series.put(Pen.ORANGE, row -> shared.contains(row) ? Published.twin(row).gapPercent() : null);
    series.put(Pen.BLUE, Row::gapPercent);
    List<Series> legend = new ArrayList<>(List.of(new Series(Pen.BLUE, Mark.POINTS, "this run")));
    if (!shared.isEmpty()) {
      legend.add(new Series(Pen.ORANGE, Mark.POINTS, "the paper"));
    }
    return new Chart(
        "gaps",
        shown.isEmpty() ? "No instance has both a value and a bound" : title,
        "How far the best upper bound lies above the best value. At 0 the value is proved optimal.",
        legend,
        bySize(shown, "gap, %", 0.01, series));
  }

  private Chart gains() {
    List<Row> shown =
        where(
            rows,
            row -> row.climbs().containsKey(LS) && Row.above(row.value(MOH), BigDecimal.ZERO));
    double end =
        shown.stream()
            .flatMap(row -> row.climbs().values().stream())
            .flatMap(climb -> climb.flips().stream())
            .mapToDouble(Row.ReportedFlip::seconds)
            .reduce(Math.max(conditions.limitSeconds(), 10 * EARLIEST_SECONDS), Math::max);
    double[] moments =
        IntStream.rangeClosed(0, MOMENTS)
            .mapToDouble(
                i -> end * StrictMath.pow(EARLIEST_SECONDS / end, 1 - (double) i / MOMENTS))
            .toArray();
    Axis time = Axis.logarithmic("seconds", DoubleStream.of(moments));
    List<List<Panel>> panels =
        panels(
            shown,
            time,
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
                    pen(climb),
                    moments,
                    DoubleStream.of(moments).map(moment -> gain(facet, climb, moment)).toArray());
              }
            });
    return new Chart(
        "gains",
        shown.isEmpty() ? "No run of LS with its flips is known" : gainsTitle(shown),
        "What LS has added to the start by each moment, on average over all instances of a panel.",
        engines(Mark.LINE),
        panels);
  }

  private String gainsTitle(List<Row> shown) {
    List<Row> improved = where(shown, row -> !row.flips().isEmpty());
    String title = "LS improves %d of %d starts".formatted(improved.size(), shown.size());
    if (climbs.contains(LS_PAPER)) {
      return title
          + ", and with the paper's engine "
          + where(shown, row -> !row.climb(LS_PAPER).flips().isEmpty()).size();
    }
    double median =
        Figures.median(improved.stream().mapToDouble(row -> row.flips().get(0).seconds()));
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

  private Chart sizes() {
    List<Row> shown = where(rows, row -> !row.flips().isEmpty());
    Set<Family> families = shown.stream().map(Row::family).collect(Collectors.toSet());
    Map<Pen, ToIntFunction<Row>> series = new LinkedHashMap<>();
    series.put(Pen.BLUE, row -> row.flips().get(0).size());
    series.put(
        Pen.ORANGE,
        row -> row.flips().stream().mapToInt(Row.ReportedFlip::size).max().orElseThrow());
    return new Chart(
        "sizes",
        shown.isEmpty()
            ? "No flip is known"
            : "The first flip has more than two vertices on %d of the %d improved starts"
                .formatted(where(shown, row -> row.flips().get(0).size() > 2).size(), shown.size()),
        "The improved starts, by the size of the first and of the largest flip of LS.",
        List.of(
            new Series(Pen.BLUE, Mark.BARS, "first flip"),
            new Series(Pen.ORANGE, Mark.BARS, "largest flip")),
        panels(
            where(rows, row -> families.contains(row.family())),
            Axis.categories("vertices in the flip", SIZE_LABELS),
            family ->
                Axis.linear(
                    "instances",
                    family.stream()
                        .flatMap(facet -> series.values().stream().map(size -> counts(facet, size)))
                        .flatMapToDouble(counts -> IntStream.of(counts).asDoubleStream()),
                    1),
            (panel, facet) ->
                series.forEach(
                    (pen, size) -> {
                      int[] counts = counts(facet, size);
                      for (int bar = 0; bar < counts.length; bar++) {
                        panel.bar(pen, bar, counts[bar], SIZE_LABELS.get(bar) + ": " + counts[bar]);
                      }
                    })));
  }

  private static int[] counts(Facet<Row> facet, ToIntFunction<Row> size) {
    int[] counts = new int[SIZE_LABELS.size()];
    for (Row row : where(facet.items(), row -> !row.flips().isEmpty())) {
      counts[(int) SIZE_LIMITS.stream().filter(limit -> limit < size.applyAsInt(row)).count()]++;
    }
    return counts;
  }

  private Chart radii() {
    List<Row> shown = where(rows, row -> row.openRadius(LS) != null);
    Map<Pen, Function<Row, @Nullable Number>> series = new LinkedHashMap<>();
    climbs.forEach(climb -> series.put(pen(climb), row -> row.openRadius(climb)));
    String title =
        "LS proves a median radius of " + Figures.rounded(Figures.medianRadius(rows, LS), 6);
    if (climbs.contains(LS_PAPER)) {
      title +=
          ", and with the paper's engine "
              + Figures.rounded(Figures.medianRadius(rows, LS_PAPER), 6);
    }
    return new Chart(
        "radii",
        shown.isEmpty() ? "No radius is known, short of a proved optimum" : title,
        "The largest k for which LS proved its result k-optimal, unless it proved it optimal.",
        engines(Mark.POINTS),
        bySize(shown, "radius", 1, series));
  }

  /** Returns panels with a marker for each instance and series, over the graph's size. */
  private static List<List<Panel>> bySize(
      List<Row> shown,
      String title,
      double smallestStep,
      Map<Pen, Function<Row, @Nullable Number>> series) {
    if (shown.isEmpty()) {
      return List.of();
    }
    return panels(
        shown,
        Axis.logarithmic("vertices", shown.stream().mapToDouble(Row::vertexCount)),
        family ->
            Axis.linear(
                title,
                Facet.all(family).stream()
                    .flatMap(row -> series.values().stream().map(figure -> figure.apply(row)))
                    .filter(Objects::nonNull)
                    .mapToDouble(Number::doubleValue),
                smallestStep),
        (panel, facet) ->
            series.forEach(
                (pen, figure) -> {
                  for (Row row : facet.items()) {
                    Number number = figure.apply(row);
                    if (number != null) {
                      double y = number.doubleValue();
                      panel.mark(
                          pen, row.vertexCount(), y, row.label() + ": " + Figures.rounded(y, 4));
                    }
                  }
                }));
  }

  private static List<List<Panel>> panels(
      List<Row> shown,
      Axis across,
      Function<List<Facet<Row>>, Axis> up,
      BiConsumer<Panel, Facet<Row>> painter) {
    return Panel.forEach(Facet.byFamily(shown, Row::family, Row::colors), across, up, painter);
  }

  private List<Series> engines(Mark mark) {
    String own =
        conditions.settings().engine() == Engine.PAPER ? "the paper's engine" : "our engine";
    Series first = new Series(pen(LS), mark, own);
    return climbs.contains(LS_PAPER)
        ? List.of(first, new Series(pen(LS_PAPER), mark, "the paper's engine"))
        : List.of(first);
  }

  private static Pen pen(RunKind climb) {
    return climb == LS ? Pen.BLUE : Pen.ORANGE;
  }

  private static List<Row> where(List<Row> rows, Predicate<Row> test) {
    return rows.stream().filter(test).toList();
  }
}
