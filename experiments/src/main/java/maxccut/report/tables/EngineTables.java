package maxccut.report.tables;

import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.LS_PAPER;
import static maxccut.report.data.RunKind.MOH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import maxccut.report.data.Facet;
import maxccut.report.data.Figures;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.Truth;
import maxccut.report.tables.Grid.Cell;

/** The paper's engine beside that of the run LS, from the same starts. */
public final class EngineTables {
  private static final String RADIUS =
      "The radius is the largest k for which an engine proved its own result k-optimal.";

  private EngineTables() {}

  /** Counts by family and c, on the instances that summaries cover. */
  public static Grid summary(List<Row> rows) {
    List<Row> compared =
        rows.stream().filter(row -> row.isCounted() && row.finished(MOH, LS, LS_PAPER)).toList();
    List<List<List<Cell>>> blocks = new ArrayList<>();
    for (List<Facet<Row>> family : Facet.byFamily(compared, Row::family, Row::colors)) {
      blocks.add(family.stream().map(facet -> counts(facet.title(), facet.items())).toList());
    }
    blocks.add(List.of(counts("all", compared)));
    return new Grid(
        "engines",
        "LS with our implementation of the paper's engine and with this run's engine, on the"
            + " instances where both have finished: how many starts each improved, how often it"
            + " ended higher than the other, and its median radius. "
            + RADIUS
            + " Medians leave out results that it proved optimal.",
        "l|r|rrr|rrr",
        List.of(
            "",
            "instances",
            "paper: improved",
            "higher",
            "radius",
            "ours: improved",
            "higher",
            "radius"),
        blocks);
  }

  /** A line for each graph with one c. */
  public static Grid perGraph(List<Row> rows, int colors) {
    return new Grid(
        Latex.macroFor("engines", colors),
        "LS with the paper's engine and with this run's, for c = %s. %s %s"
            .formatted(colors, RADIUS, RowCells.LEGEND),
        "l|r|rr|rr",
        List.of("data", "MOH", "paper's engine", "radius", "ours", "radius"),
        List.of(
            rows.stream().filter(row -> row.colors() == colors).map(EngineTables::line).toList()));
  }

  private static List<Cell> counts(String label, List<Row> rows) {
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(label), Cell.of(rows.size())));
    for (RunKind engine : List.of(LS_PAPER, LS)) {
      RunKind other = engine == LS ? LS_PAPER : LS;
      cells.add(count(rows, row -> row.improvedBy(engine) == Truth.YES));
      cells.add(count(rows, row -> Row.above(row.value(engine), row.value(other))));
      double radius = Figures.medianRadius(rows, engine);
      cells.add(Cell.of(Double.isNaN(radius) ? "" : Figures.rounded(radius, 6)));
    }
    return cells;
  }

  private static Cell count(List<Row> rows, Predicate<Row> test) {
    return Cell.of((int) rows.stream().filter(test).count());
  }

  private static List<Cell> line(Row row) {
    RowCells cells = new RowCells(row, row.value(MOH, LS, LS_PAPER));
    return List.of(
        Cell.of(row.label()),
        cells.value(MOH),
        cells.improvement(LS_PAPER),
        cells.radius(LS_PAPER),
        cells.improvement(LS),
        cells.radius(LS));
  }
}
