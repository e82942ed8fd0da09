package maxccut.report.tables;

import static maxccut.report.data.RunKind.MOH;

import java.math.BigDecimal;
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
    return radius == null ? Cell.UNKNOWN : Cell.of(radius);
  }
}
