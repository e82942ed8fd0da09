package maxccut.report.page;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import maxccut.report.chart.Chart;
import maxccut.report.data.Conditions;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.RunResult;
import maxccut.report.findings.Findings;
import maxccut.report.methods.BoundsTable;
import maxccut.report.methods.MethodComparison;
import maxccut.report.plots.FindingCharts;
import maxccut.report.plots.ProfileCharts;
import maxccut.report.plots.RunCharts;
import maxccut.report.tables.Grid;

/**
 * All that a report says of a run, before it is laid out.
 *
 * @param rows those of the first seed, without models: a row has cut weights, which would pass for
 *     the objective
 * @param runs a line for each planned run; none for the paper's own figures
 */
public record Analysis(
    List<Row> rows,
    List<RunResult> runs,
    Conditions conditions,
    Findings findings,
    MethodComparison methods) {

  private static final Set<String> PAPER_COLUMNS =
      Stream.of(RunKind.values()).map(RunKind::id).collect(Collectors.toSet());

  /** Takes the rows of the first seed, those of every seed, and a line for each run. */
  public static Analysis of(
      List<Row> rows, List<Row> everySeed, List<RunResult> runs, Conditions conditions) {
    Set<Row.Key> models =
        runs.stream()
            .filter(run -> run.objective() != null)
            .map(RunResult::key)
            .collect(Collectors.toSet());
    return new Analysis(
        Row.where(rows, row -> !models.contains(row.key())),
        runs,
        conditions,
        new Findings(everySeed, conditions),
        new MethodComparison(runs, method -> seeksBestValue(method, conditions)));
  }

  /** Returns whether it has MOH and LS on the paper's instances, and no other graph or method. */
  public boolean repeatsPaper() {
    return (runs.isEmpty() || !findings.isEmpty())
        && rows.stream().allMatch(row -> !row.isCounted() || Published.row(row.key()) != null)
        && !hasFurtherMethods()
        && !hasModels();
  }

  /** Returns whether it has methods for which the paper's tables have no column. */
  public boolean hasFurtherMethods() {
    return !runs.stream().map(RunResult::method).allMatch(PAPER_COLUMNS::contains);
  }

  /** Returns the table of bounds, unless the paper's tables have them all. */
  public List<Grid> bounds() {
    return hasFurtherMethods() || hasModels() ? BoundsTable.of(runs) : List.of();
  }

  public boolean hasModels() {
    return runs.stream().anyMatch(run -> run.objective() != null);
  }

  /** Returns what a reader must know about tables and charts made from the rows, if anything. */
  public String paperNote() {
    boolean seeds = runs.stream().map(RunResult::seed).distinct().count() > 1;
    return seeds ? "This is for the first seed alone." : "";
  }

  private static boolean seeksBestValue(String method, Conditions conditions) {
    boolean climbs = method.equals(RunKind.LS.id()) || method.equals(RunKind.LS_PAPER.id());
    return !method.equals(RunKind.BOUND.id()) && !(climbs && conditions.stopsAtFirstFlip());
  }

  /** Returns whether the verdicts are the report's answer. The paper's own figures get none. */
  public boolean leadsWithFindings() {
    return repeatsPaper() && !findings.isEmpty();
  }

  public List<Chart> charts() {
    return Stream.of(findingCharts(), methodCharts(), runCharts()).flatMap(List::stream).toList();
  }

  /** Returns the chart that goes with the answer. */
  Optional<Chart> leadChart() {
    return Stream.of(repeatsPaper() ? findingCharts() : List.<Chart>of(), methodCharts())
        .flatMap(List::stream)
        .findFirst();
  }

  List<Chart> findingCharts() {
    return Stream.of(FindingCharts.improvements(findings), FindingCharts.firstFlips(findings))
        .flatMap(Optional::stream)
        .toList();
  }

  List<Chart> methodCharts() {
    return ProfileCharts.of(methods);
  }

  List<Chart> runCharts() {
    return RunCharts.of(rows, conditions).stream()
        .map(chart -> chart.withNote(paperNote()))
        .toList();
  }
}
