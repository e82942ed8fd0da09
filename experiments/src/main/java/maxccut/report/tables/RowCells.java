package maxccut.report.tables;

import static maxccut.report.data.RunKind.MOH;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.Truth;
import maxccut.report.tables.Grid.Cell;
import org.jspecify.annotations.Nullable;

/** The cells of a row, given the value that is to be bold. */
record RowCells(Row row, @Nullable BigDecimal best) {
  static final String LEGEND =
      "A dash: no better than the start. A question mark: the run failed, has not finished or was"
          + " not asked for. Bold: the best value, and a bound that it meets.";

  /** Returns the cells of the rows with so many colors. */
  static List<RowCells> of(List<Row> rows, int colors, Function<Row, @Nullable BigDecimal> best) {
    return rows.stream()
        .filter(row -> row.colors() == colors)
        .map(row -> new RowCells(row, best.apply(row)))
        .toList();
  }

  /** Returns the first column of a table of rows. */
  static Layout<RowCells> layout() {
    return new Layout<RowCells>().add('l', "data", cells -> cells.row.label());
  }

  Cell value(RunKind... kinds) {
    return row.finished(kinds) ? Cell.of(row.value(kinds), best) : Cell.UNKNOWN;
  }

  Cell improvement(RunKind... kinds) {
    if (!row.finished(MOH) || !row.finished(kinds)) {
      return Cell.UNKNOWN;
    }
    return row.improvedBy(kinds) == Truth.YES ? value(kinds) : Cell.NONE;
  }

  Cell bound(RunKind... kinds) {
    if (!row.finished(kinds)) {
      return Cell.UNKNOWN;
    }
    return row.bound(kinds) == null ? Cell.NO_BOUND : Cell.of(row.bound(kinds), best);
  }

  Cell radius(RunKind climb) {
    Integer radius = row.climb(climb).certifiedRadius();
    return radius == null ? Cell.UNKNOWN : Cell.of(radius.toString());
  }

  Cell inPaper(Function<Row, @Nullable BigDecimal> figure) {
    Row paper = Published.row(row.key());
    return Cell.of(paper == null ? null : figure.apply(paper), best);
  }
}
