package maxccut.report.methods;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import maxccut.report.data.Csv;
import maxccut.report.data.Figures;
import maxccut.report.data.ResultsFile;
import maxccut.report.data.Row;
import maxccut.report.methods.SeedRuns.EndedRun;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Grid.Cell;
import maxccut.report.tables.Grid.Span;
import maxccut.report.tables.Latex;

/** The comparison of methods as tables, and as {@code methods.csv}. */
public record MethodTables(MethodComparison comparison) {
  public static final String CSV_FILE = "methods.csv";

  private static final List<String> COLUMNS =
      List.of(
          ("graph,c,sense,best_known,method,runs,without_value,best,mean,sd,hits,"
                  + "median_hit_seconds")
              .split(",", -1));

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
    if (comparison.instances.stream()
        .flatMap(instance -> instance.byMethod().values().stream())
        .anyMatch(runs -> !runs.hits().isEmpty())) {
      grids.addAll(hits());
    }
    return grids;
  }

  private Grid summary() {
    List<List<Cell>> lines = new ArrayList<>();
    for (MethodSummary method : comparison.summaries()) {
      lines.add(
          List.of(
              Cell.of(method.name()),
              Cell.of(Figures.fixed(method.meanRank(), 2)),
              figure(method.meanGap()),
              Cell.of(method.runs()),
              Cell.of(method.withoutValue()),
              figure(method.meanSeconds()),
              Cell.of(method.hits().size()),
              Cell.of(method.instancesHit()),
              medianSeconds(method.hits())));
    }
    return new Grid(
        "methodsSummary",
        ("The methods on the %s that all have run on. On each instance they are ranked by their"
                + " mean value. The gap is the distance from the best known value, in percent of"
                + " it; a dash if a method has no value on some instance. A hit is a run that"
                + " reaches the best known value. %s %s")
            .formatted(
                Figures.counted(comparison.common.size(), "instance"), BEST_KNOWN, onTimes()),
        "l|rr|rrr|rrr",
        List.of(new Span("", 1), new Span("mean", 2), new Span("runs", 3), new Span("hits", 3)),
        List.of(
            "method",
            "rank",
            "gap, \\%",
            "all",
            "no value",
            "mean s",
            "runs",
            "instances",
            "median s"),
        List.of(lines));
  }

  private Grid tests() {
    List<List<Cell>> lines = new ArrayList<>();
    for (MethodPair pair : comparison.pairs) {
      lines.add(
          List.of(
              Cell.of(pair.ahead()),
              Cell.of(pair.behind()),
              Cell.of(pair.wins()),
              Cell.of(pair.ties()),
              Cell.of(pair.losses()),
              Cell.of(Figures.p(pair.p())),
              Cell.of(Figures.p(pair.adjustedP())).boldIf(pair.isSignificant())));
    }
    return new Grid(
        "methodsTests",
        "The instances on which a method's mean over the seeds is better than another's, equal and"
            + " worse. A method that ends without a value more often counts as worse. p is from"
            + " Wilcoxon's two-sided signed-rank test on the relative differences, one per"
            + " instance, and is then corrected for the number of pairs by Holm's method. Bold:"
            + " significant at 5%.",
        "ll|rrr|rr",
        List.of("method", "against", "better", "equal", "worse", "p", "corrected"),
        List.of(lines));
  }

  private Grid profile() {
    List<String> header = new ArrayList<>(List.of("method"));
    GAPS.forEach(gap -> header.add(Figures.rounded(gap, 1) + "\\%"));
    List<List<Cell>> lines = new ArrayList<>();
    for (MethodSummary method : comparison.summaries()) {
      List<Cell> line = new ArrayList<>(List.of(Cell.of(method.name())));
      GAPS.forEach(gap -> line.add(Cell.of(Figures.fixed(method.percentWithin(gap), 1))));
      lines.add(line);
    }
    return new Grid(
        "methodsProfile",
        "The performance profile: how many percent of a method's runs end within a gap of the best"
            + " known value. Each instance weighs the same.",
        "l|" + "r".repeat(GAPS.size()),
        header,
        List.of(lines));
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
              case 0 -> number(runs.best()).boldIf(!runs.hits().isEmpty());
              case 1 ->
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
            column == 0
                ? Cell.of(runs.hits().size() + "/" + runs.size())
                : medianSeconds(runs.hits()));
  }

  /** Returns a table with some columns for each method, or several if one would be too wide. */
  private List<Grid> perInstance(
      String macro, String caption, List<String> titles, BiFunction<SeedRuns, Integer, Cell> cell) {
    int count = comparison.methods.size();
    int fitting = MOST_COLUMNS / titles.size();
    int tables = (count + fitting - 1) / fitting;
    IntFunction<List<String>> part =
        i -> comparison.methods.subList(i * count / tables, (i + 1) * count / tables);
    List<Grid> grids = new ArrayList<>();
    for (int i = 0; i < tables; i++) {
      List<String> methods = part.apply(i);
      List<Span> spans = new ArrayList<>(List.of(new Span("", 3)));
      List<String> header = new ArrayList<>(List.of("graph", "c", "best known"));
      for (String method : methods) {
        spans.add(new Span(method, titles.size()));
        header.addAll(titles);
      }
      grids.add(
          new Grid(
              i == 0 ? macro : Latex.macroFor(macro, i + 1),
              caption,
              "lrr" + ("|" + "r".repeat(titles.size())).repeat(methods.size()),
              spans,
              header,
              List.of(
                  comparison.instances.stream()
                      .map(instance -> line(instance, methods, titles.size(), cell))
                      .toList())));
    }
    return grids;
  }

  private static List<Cell> line(
      InstanceRuns instance,
      List<String> methods,
      int width,
      BiFunction<SeedRuns, Integer, Cell> cell) {
    List<Cell> line =
        instanceCells(
            instance.key(), instance.known().maximized(), Optional.of(instance.known().value()));
    for (String method : methods) {
      if (instance.has(method)) {
        for (int column = 0; column < width; column++) {
          line.add(cell.apply(instance.of(method), column));
        }
      } else {
        line.addAll(Collections.nCopies(width, Cell.UNKNOWN));
      }
    }
    return line;
  }

  /** Returns the beginning of an instance's line, to add to. */
  static List<Cell> instanceCells(Row.Key instance, boolean maximized, Optional<BigDecimal> best) {
    Cell name = Cell.of(instance.graph());
    Cell marked = new Cell(name.text() + " \u2193", name.latex() + " $\\downarrow$", false);
    return new ArrayList<>(
        List.of(maximized ? name : marked, Cell.of(instance.colors()), number(best)));
  }

  /** Returns what a caption says of the times. */
  private String onTimes() {
    boolean exact =
        comparison.instances.stream()
            .flatMap(instance -> instance.byMethod().values().stream())
            .allMatch(runs -> isTimed(runs.hits()));
    return "Times include the run that a method starts from."
        + (exact
            ? ""
            : " An upper limit stands for runs that did not record when they found their value.");
  }

  static Cell number(Optional<BigDecimal> value) {
    return value.map(ResultsFile::text).map(Cell::signed).orElse(Cell.NONE);
  }

  private static Cell figure(double number) {
    return Double.isNaN(number) ? Cell.NONE : Cell.of(Figures.rounded(number, 3));
  }

  private static Cell medianSeconds(List<EndedRun> hits) {
    Cell median = figure(MethodSummary.medianSeconds(hits));
    return isTimed(hits)
        ? median
        : new Cell("\u2264 " + median.text(), "$\\le$\\," + median.latex(), false);
  }

  private static boolean isTimed(List<EndedRun> hits) {
    return hits.stream().allMatch(run -> run.bestSeconds() != null);
  }

  /** Returns a line for each instance and method. */
  public String csv() {
    List<Map<String, String>> lines = new ArrayList<>();
    for (InstanceRuns instance : comparison.instances) {
      instance.byMethod().forEach((method, runs) -> lines.add(csvLine(instance, method, runs)));
    }
    return Csv.print(COLUMNS, lines);
  }

  private static Map<String, String> csvLine(InstanceRuns instance, String method, SeedRuns runs) {
    Map<String, String> cells = new HashMap<>();
    cells.put("graph", instance.key().graph());
    cells.put("c", Integer.toString(instance.key().colors()));
    cells.put("sense", instance.known().maximized() ? "max" : "min");
    cells.put("best_known", ResultsFile.text(instance.known().value()));
    cells.put("method", method);
    cells.put("runs", Integer.toString(runs.size()));
    cells.put("without_value", Integer.toString(runs.withoutValue()));
    cells.put("best", ResultsFile.text(runs.best().orElse(null)));
    cells.put("mean", ResultsFile.text(runs.mean().orElse(null)));
    cells.put("sd", ResultsFile.text(runs.deviation().orElse(null)));
    cells.put("hits", Integer.toString(runs.hits().size()));
    if (!runs.hits().isEmpty() && isTimed(runs.hits())) {
      cells.put("median_hit_seconds", Figures.fixed(MethodSummary.medianSeconds(runs.hits()), 3));
    }
    return cells;
  }
}
