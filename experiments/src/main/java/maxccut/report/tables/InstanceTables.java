package maxccut.report.tables;

import static maxccut.report.data.Row.paperRuns;
import static maxccut.report.data.RunKind.BOUND;
import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.ILP2;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.MOH;
import static maxccut.report.data.RunKind.SOLVE;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.Truth;
import maxccut.report.tables.Grid.Cell;
import org.jspecify.annotations.Nullable;

/** The tables with a line per instance. */
public final class InstanceTables {

  private InstanceTables() {}

  /** The paper's table of all graphs for one c. */
  public static Grid full(List<Row> rows, int colors) {
    Layout<RowCells> layout = paperColumns("n", "m", cell -> cell, true);
    for (RunKind kind : List.of(ILP1, ILP2)) {
      String index = kind == ILP1 ? "$_{1}$" : "$_{2}$";
      layout
          .rule()
          .rule()
          .add("ILP" + index, cells -> cells.improvement(kind))
          .add("UB" + index, cells -> cells.bound(kind));
    }
    return layout.grid(
        Latex.macroFor("tab", colors),
        "All graphs with c = "
            + colors
            + ". MOH is the start. ILP 1 runs without it and ILP 2 with it; ILP is the better of"
            + " the two, and UB the smaller of their bounds. "
            + RowCells.LEGEND,
        RowCells.of(rows, colors, row -> row.value(paperRuns())));
  }

  /** The paper's short table for c = 3. It keeps the instances that may yet belong in it. */
  public static Grid mini(List<Row> rows) {
    List<Row> shown =
        Row.where(
            rows,
            row ->
                row.isCounted()
                    && row.improvable().and(row.improvedBy(LS, ILP1, ILP2).not()) != Truth.YES);
    return paperColumns("$|V|$", "$|E|$", Cell::withDigitGroups, false)
        .grid(
            "tabMiniGGC",
            "The graphs with c = 3 whose start was improved or proved optimal. " + RowCells.LEGEND,
            RowCells.of(shown, 3, row -> row.value(paperRuns())));
  }

  /** Our values and bounds beside the published ones for one c. */
  public static Grid comparison(List<Row> rows, int colors) {
    return comparisonColumns(RowCells.layout().rule(), rows, true)
        .grid(
            Latex.macroFor("comparison", colors),
            (isPublished(rows) ? "Published figures and this run's" : "This run's figures")
                + " for c = "
                + colors
                + ". "
                + legend(rows),
            RowCells.of(rows, colors, InstanceTables::bestKnown));
  }

  /** The comparison for every c at once, for the terminal and the page. */
  public static Grid overview(List<Row> rows) {
    return comparisonColumns(RowCells.layout().add("c", cells -> cells.row().colors()), rows, false)
        .grid(
            "overview",
            legend(rows),
            rows.stream().map(row -> new RowCells(row, bestKnown(row))).toList());
  }

  private static Layout<RowCells> paperColumns(
      String n, String m, UnaryOperator<Cell> style, boolean doubleRule) {
    Layout<RowCells> layout =
        RowCells.layout()
            .add(n, cells -> style.apply(Cell.of("" + cells.row().vertexCount())))
            .add(m, cells -> style.apply(Cell.of("" + cells.row().edgeCount())))
            .rule();
    return (doubleRule ? layout.rule() : layout)
        .add("MOH", cells -> style.apply(cells.value(MOH)))
        .rule()
        .add("LS", cells -> style.apply(cells.improvement(LS)))
        .rule()
        .rule()
        .add("ILP", cells -> style.apply(cells.improvement(ILP1, ILP2)))
        .add("UB", cells -> style.apply(cells.bound(ILP1, ILP2)));
  }

  /**
   * Adds the published figures if there are any, and the columns of the runs that were asked for.
   */
  private static Layout<RowCells> comparisonColumns(
      Layout<RowCells> layout, List<Row> rows, boolean ruled) {
    if (isPublished(rows)) {
      layout
          .add("paper MOH", cells -> cells.inPaper(paper -> paper.value(MOH)))
          .add("paper best", cells -> cells.inPaper(Row::bestValue))
          .add("paper UB", cells -> cells.inPaper(Row::bestBound));
      (ruled ? layout.rule() : layout)
          .add(
              "literature",
              cells -> Cell.of(Published.literature(cells.row().key()), cells.best()));
      if (ruled) {
        layout.rule().rule();
      }
    }
    for (RunKind kind : List.of(MOH, LS, ILP1, RunKind.LS_PAPER, SOLVE, BOUND)) {
      if (rows.stream().anyMatch(row -> row.planned(kind))) {
        switch (kind) {
          case MOH -> layout.add("MOH", cells -> cells.value(MOH));
          case LS -> layout.add("LS", cells -> cells.improvement(LS));
          case ILP1, ILP2 ->
              layout
                  .add("ILP", cells -> cells.improvement(ILP1, ILP2))
                  .add("UB", cells -> cells.bound(ILP1, ILP2));
          case LS_PAPER -> layout.add("LS, paper's engine", cells -> cells.improvement(kind));
          case SOLVE -> layout.add("solve", cells -> cells.value(SOLVE));
          case BOUND -> layout.add("bound", cells -> cells.bound(BOUND));
        }
      }
    }
    return layout;
  }

  private static @Nullable BigDecimal bestKnown(Row row) {
    return Stream.concat(Stream.ofNullable(row.bestValue()), Published.values(row.key()))
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  private static boolean isPublished(List<Row> rows) {
    return rows.stream().flatMap(row -> Published.values(row.key())).findAny().isPresent();
  }

  private static String legend(List<Row> rows) {
    return (isPublished(rows)
            ? "Literature is the best value that we found published; an empty cell means none. "
            : "")
        + RowCells.LEGEND;
  }
}
