package maxccut.report.methods;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import maxccut.report.data.Csv;
import maxccut.report.data.Figures;
import maxccut.report.data.Row;
import maxccut.report.methods.SeedRuns.EndedRun;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Grid.Cell;
import maxccut.report.tables.Latex;
import maxccut.report.tables.Layout;
import org.jspecify.annotations.Nullable;

/** The comparison of methods as tables, and as {@code methods.csv}. */
public record MethodTables(MethodComparison comparison) {
  public static final String CSV_FILE = "methods.csv";

  /** The gaps, in percent, at which the table of the profile reads it off. */
  private static final List<Double> GAPS = List.of(0.0, 0.01, 0.03, 0.1, 0.3, 1.0, 3.0, 10.0);

  /** More columns of figures would not fit across a page. */
  private static final int MOST_COLUMNS = 9;

  private static final String BEST_KNOWN =
      "The best known value is the best of this run's and of those that we found published.";
  static final String ARROW = "An arrow marks a model that is minimized.";

  /** Returns the tables over all instances. */
  public List<Grid> overall() {
    List<Grid> grids = new ArrayList<>();
    if (!comparison.summaries().isEmpty()) {
      grids.add(summary());
    }
    if (!comparison.pairs.isEmpty()) {
      grids.add(tests());
    }
    return grids;
  }

  /** Returns the profile's table and those with a line per instance. */
  public List<Grid> details() {
    List<Grid> grids = new ArrayList<>();
    if (!comparison.summaries().isEmpty()) {
      grids.add(profile());
    }
    grids.addAll(values());
    if (comparison.all().anyMatch(runs -> !runs.hits().isEmpty())) {
      grids.addAll(hits());
    }
    return grids;
  }

  private Grid summary() {
    return new Layout<MethodSummary>()
        .add('l', "method", MethodSummary::name)
        .group("mean")
        .add("rank", method -> Figures.fixed(method.meanRank(), 2))
        .add("gap, \\%", method -> figure(method.meanGap()))
        .group("runs")
        .add("all", MethodSummary::runs)
        .add("no value", MethodSummary::withoutValue)
        .add("mean s", method -> figure(method.meanSeconds()))
        .group("hits")
        .add("runs", method -> method.hits().size())
        .add("instances", MethodSummary::instancesHit)
        .add("median s", method -> medianSeconds(method.hits()))
        .grid(
            "methodsSummary",
            ("The methods on the %s that all have run on. On each instance they are ranked by their"
                    + " mean value. The gap is the distance from the best known value, in percent of"
                    + " it; a dash if a method has no value on some instance. A hit is a run that"
                    + " reaches the best known value. %s %s")
                .formatted(
                    Figures.counted(comparison.common.size(), "instance"), BEST_KNOWN, onTimes()),
            comparison.summaries());
  }

  private Grid tests() {
    return new Layout<MethodPair>()
        .add('l', "method", MethodPair::ahead)
        .add('l', "against", MethodPair::behind)
        .rule()
        .add("better", MethodPair::wins)
        .add("equal", MethodPair::ties)
        .add("worse", MethodPair::losses)
        .rule()
        .add("p", pair -> Figures.p(pair.p()))
        .add("corrected", pair -> Cell.of(Figures.p(pair.adjustedP())).boldIf(pair.isSignificant()))
        .grid(
            "methodsTests",
            "The instances on which a method's mean over the seeds is better than another's, equal and"
                + " worse. A method that ends without a value more often counts as worse. p is from"
                + " Wilcoxon's two-sided signed-rank test on the relative differences, one per"
                + " instance, and is then corrected for the number of pairs by Holm's method. Bold:"
                + " significant at 5%.",
            comparison.pairs);
  }

  private Grid profile() {
    var layout = new Layout<MethodSummary>().add('l', "method", MethodSummary::name).rule();
    for (double gap : GAPS) {
      layout.add(Figures.rounded(gap, 1) + "\\%", one -> Figures.fixed(one.percentWithin(gap), 1));
    }
    return layout.grid(
        "methodsProfile",
        "The performance profile: how many percent of a method's runs end within a gap of the best"
            + " known value. Each instance weighs the same.",
        comparison.summaries());
  }

  /** Returns the tables with each method's values on each instance. */
  public List<Grid> values() {
    boolean seeds = comparison.seeds() > 1;
    boolean minimized = comparison.instances.stream().anyMatch(one -> !one.known().maximized());
    return perInstance(
        "methodsValues",
        (seeds
                ? "Each method's best value, mean and sample standard deviation over the seeds. A"
                    + " star: some runs have no value, and are left out. "
                : "Each method's value. ")
            + (minimized ? ARROW + " " : "")
            + "Bold: the best known value. A dash: no value. A question mark: no run has ended. "
            + BEST_KNOWN,
        seeds ? List.of("best", "mean", "sd") : List.of("value"),
        (runs, column) ->
            switch (column) {
              case "best", "value" ->
                  number(runs.best().orElse(null)).boldIf(!runs.hits().isEmpty());
              case "mean" ->
                  runs.mean()
                      .map(mean -> mean.toPlainString() + (runs.withoutValue() > 0 ? "*" : ""))
                      .map(Cell::signed)
                      .orElse(Cell.NONE);
              default -> runs.deviation().map(sd -> Cell.of(sd.toPlainString())).orElse(Cell.NONE);
            });
  }

  private List<Grid> hits() {
    return perInstance(
        "methodsHits",
        "How many of a method's runs reach the best known value, and the median seconds that those"
            + " take. "
            + onTimes(),
        List.of("hits", "s"),
        (runs, column) ->
            column.equals("hits")
                ? Cell.of(runs.hits().size() + "/" + runs.size())
                : medianSeconds(runs.hits()));
  }

  /** Returns a table with some columns for each method, or several if one would be too wide. */
  private List<Grid> perInstance(
      String macro, String caption, List<String> titles, BiFunction<SeedRuns, String, Cell> cell) {
    int count = comparison.methods.size();
    int fitting = MOST_COLUMNS / titles.size();
    int tables = (count + fitting - 1) / fitting;
    List<Grid> grids = new ArrayList<>();
    for (int i = 0; i < tables; i++) {
      Layout<InstanceRuns> layout =
          instances(InstanceRuns::key, one -> one.known().maximized(), one -> one.known().value());
      for (String method :
          comparison.methods.subList(i * count / tables, (i + 1) * count / tables)) {
        layout.group(method);
        titles.forEach(
            title ->
                layout.add(
                    title,
                    one -> one.has(method) ? cell.apply(one.of(method), title) : Cell.UNKNOWN));
      }
      grids.add(
          layout.grid(
              i == 0 ? macro : Latex.macroFor(macro, i + 1), caption, comparison.instances));
    }
    return grids;
  }

  /** Returns the first columns of a table with a line for each instance. */
  static <T> Layout<T> instances(
      Function<T, Row.Key> key, Predicate<T> maximized, Function<T, @Nullable BigDecimal> best) {
    return new Layout<T>()
        .add('l', "graph", item -> name(key.apply(item), maximized.test(item)))
        .add("c", item -> key.apply(item).colors())
        .add("best known", item -> number(best.apply(item)));
  }

  private static Cell name(Row.Key instance, boolean maximized) {
    Cell name = Cell.of(instance.graph());
    return maximized
        ? name
        : new Cell(name.text() + " \u2193", name.latex() + " $\\downarrow$", false);
  }

  /** Returns what a caption says of the times. */
  private String onTimes() {
    boolean exact = comparison.all().allMatch(runs -> MethodSummary.isTimed(runs.hits()));
    return "Times include the run that a method starts from."
        + (exact
            ? ""
            : " An upper limit stands for runs that did not record when they found their value.");
  }

  static Cell number(@Nullable BigDecimal value) {
    return value == null ? Cell.NONE : Cell.signed(Figures.plain(value));
  }

  private static Cell figure(double number) {
    return Double.isNaN(number) ? Cell.NONE : Cell.of(Figures.rounded(number, 3));
  }

  private static Cell medianSeconds(List<EndedRun> hits) {
    Cell median = figure(MethodSummary.medianSeconds(hits));
    return MethodSummary.isTimed(hits)
        ? median
        : new Cell("\u2264 " + median.text(), "$\\le$\\," + median.latex(), false);
  }

  /** Returns a line for each instance and method. */
  public String csv() {
    record MethodLine(Row.Key key, String method, SeedRuns runs) {}
    List<MethodLine> lines = new ArrayList<>();
    for (InstanceRuns instance : comparison.instances) {
      instance
          .byMethod()
          .forEach((name, runs) -> lines.add(new MethodLine(instance.key(), name, runs)));
    }
    return new Csv<MethodLine>()
        .add("graph", line -> line.key.graph())
        .add("c", line -> line.key.colors())
        .add("sense", line -> line.runs.known().maximized() ? "max" : "min")
        .add("best_known", line -> line.runs.known().value())
        .add("method", MethodLine::method)
        .add("runs", line -> line.runs.size())
        .add("without_value", line -> line.runs.withoutValue())
        .add("best", line -> line.runs.best().orElse(null))
        .add("mean", line -> line.runs.mean().orElse(null))
        .add("sd", line -> line.runs.deviation().orElse(null))
        .add("hits", line -> line.runs.hits().size())
        .add("median_hit_seconds", line -> exactSeconds(line.runs.hits()))
        .print(lines);
  }

  private static String exactSeconds(List<EndedRun> hits) {
    return hits.isEmpty() || !MethodSummary.isTimed(hits)
        ? ""
        : Figures.fixed(MethodSummary.medianSeconds(hits), 3);
  }
}
