package maxccut.report.tables;

import static maxccut.report.data.Row.paperRuns;
import static maxccut.report.data.RunKind.BOUND;
import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.ILP2;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.MOH;
import static maxccut.report.data.RunKind.SOLVE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.Truth;
import maxccut.report.tables.Grid.Cell;
import org.jspecify.annotations.Nullable;

/** The tables with a line per instance. */
public final class InstanceTables {

  /** A column that the comparison has if its run was asked for. */
  private record Column(String title, RunKind run, Function<RowCells, Cell> cell) {}

  private static final List<Column> PAPER_COLUMNS =
      List.of(
          new Column("MOH", MOH, cells -> cells.value(MOH)),
          new Column("LS", LS, cells -> cells.improvement(LS)),
          new Column("ILP", ILP1, cells -> cells.improvement(ILP1, ILP2)),
          new Column("UB", ILP1, cells -> cells.bound(ILP1, ILP2)));
  private static final List<Column> FURTHER_COLUMNS =
      List.of(
          new Column(
              "LS, paper's engine", RunKind.LS_PAPER, cells -> cells.improvement(RunKind.LS_PAPER)),
          new Column("solve", SOLVE, cells -> cells.value(SOLVE)),
          new Column("bound", BOUND, cells -> cells.bound(BOUND)));

  private InstanceTables() {}

  /** The paper's table of all graphs for one c. */
  public static Grid full(List<Row> rows, int colors) {
    return new Grid(
        Latex.macroFor("tab", colors),
        "All graphs with c = "
            + colors
            + ". MOH is the start. ILP 1 runs without it and ILP 2 with it; ILP is the better of"
            + " the two, and UB the smaller of their bounds. "
            + RowCells.LEGEND,
        "lrr||r|r||rr||rr||rr",
        List.of(
            "data",
            "n",
            "m",
            "MOH",
            "LS",
            "ILP",
            "UB",
            "ILP$_{1}$",
            "UB$_{1}$",
            "ILP$_{2}$",
            "UB$_{2}$"),
        lines(rows.stream(), colors, InstanceTables::fullLine));
  }

  /** The paper's short table for c = 3. It keeps the instances that may yet belong in it. */
  public static Grid mini(List<Row> rows) {
    Stream<Row> shown =
        rows.stream()
            .filter(Row::isCounted)
            .filter(row -> row.improvable().and(row.improvedBy(LS, ILP1, ILP2).not()) != Truth.YES);
    return new Grid(
        "tabMiniGGC",
        "The graphs with c = 3 whose start was improved or proved optimal. " + RowCells.LEGEND,
        "lrr|r|r||rr",
        List.of("data", "$|V|$", "$|E|$", "MOH", "LS", "ILP", "UB"),
        lines(shown, 3, InstanceTables::miniLine));
  }

  /** Our values and bounds beside the published ones for one c. */
  public static Grid comparison(List<Row> rows, int colors) {
    List<String> header = comparisonHeader(rows);
    return new Grid(
        Latex.macroFor("comparison", colors),
        (isPublished(rows) ? "Published figures and this run's" : "This run's figures")
            + " for c = "
            + colors
            + ". "
            + legend(rows),
        (isPublished(rows) ? "l|rrr|r||" : "l|") + "r".repeat(ourColumns(rows).size()),
        header,
        lines(rows.stream(), colors, comparisonLine(rows)));
  }

  /** The comparison for every c at once, for the terminal and the page. */
  public static Grid overview(List<Row> rows) {
    List<String> header = comparisonHeader(rows);
    header.add(1, "c");
    Function<Row, List<Cell>> comparisonLine = comparisonLine(rows);
    List<List<Cell>> lines = new ArrayList<>();
    for (Row row : rows) {
      List<Cell> line = comparisonLine.apply(row);
      line.add(1, Cell.of(row.colors()));
      lines.add(line);
    }
    return new Grid(
        "overview", legend(rows), "l" + "r".repeat(header.size() - 1), header, List.of(lines));
  }

  private static boolean isPublished(List<Row> rows) {
    return rows.stream()
        .map(Row::key)
        .anyMatch(key -> Published.row(key) != null || Published.literature(key) != null);
  }

  private static String legend(List<Row> rows) {
    return (isPublished(rows)
            ? "Literature is the best value that we found published; an empty cell means none. "
            : "")
        + RowCells.LEGEND;
  }

  private static List<String> comparisonHeader(List<Row> rows) {
    List<String> header = new ArrayList<>(List.of("data"));
    if (isPublished(rows)) {
      header.addAll(List.of("paper MOH", "paper best", "paper UB", "literature"));
    }
    ourColumns(rows).forEach(column -> header.add(column.title()));
    return header;
  }

  private static Function<Row, List<Cell>> comparisonLine(List<Row> rows) {
    List<Column> ourColumns = ourColumns(rows);
    boolean published = isPublished(rows);
    return row -> {
      Row paper = Published.row(row.key());
      BigDecimal literature = Published.literature(row.key());
      BigDecimal paperBest = paper == null ? null : paper.bestValue();
      BigDecimal best = larger(row.bestValue(), larger(paperBest, literature));
      List<Cell> cells = new ArrayList<>();
      cells.add(Cell.of(row.label()));
      if (published) {
        cells.add(Cell.of(paper == null ? null : paper.value(MOH), best));
        cells.add(Cell.of(paperBest, best));
        cells.add(Cell.of(paper == null ? null : paper.bestBound(), best));
        cells.add(Cell.of(literature, best));
      }
      ourColumns.forEach(column -> cells.add(column.cell().apply(new RowCells(row, best))));
      return cells;
    };
  }

  private static List<Column> ourColumns(List<Row> rows) {
    return Stream.concat(PAPER_COLUMNS.stream(), FURTHER_COLUMNS.stream())
        .filter(column -> rows.stream().anyMatch(row -> row.planned(column.run())))
        .toList();
  }

  private static @Nullable BigDecimal larger(@Nullable BigDecimal a, @Nullable BigDecimal b) {
    return a == null || Row.above(b, a) ? b : a;
  }

  private static List<List<List<Cell>>> lines(
      Stream<Row> rows, int colors, Function<Row, List<Cell>> line) {
    return List.of(rows.filter(row -> row.colors() == colors).map(line).toList());
  }

  private static List<Cell> shortLine(Row row) {
    List<Cell> line = new ArrayList<>();
    line.addAll(
        List.of(Cell.of(row.label()), Cell.of(row.vertexCount()), Cell.of(row.edgeCount())));
    RowCells cells = new RowCells(row, row.value(paperRuns()));
    PAPER_COLUMNS.forEach(column -> line.add(column.cell().apply(cells)));
    return line;
  }

  private static List<Cell> miniLine(Row row) {
    List<Cell> line = shortLine(row);
    line.subList(1, line.size()).replaceAll(Cell::withDigitGroups);
    return line;
  }

  private static List<Cell> fullLine(Row row) {
    RowCells cells = new RowCells(row, row.value(paperRuns()));
    List<Cell> line = shortLine(row);
    for (RunKind kind : List.of(ILP1, ILP2)) {
      line.add(cells.improvement(kind));
      line.add(cells.bound(kind));
    }
    return line;
  }
}
