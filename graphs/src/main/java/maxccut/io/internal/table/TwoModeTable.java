package maxccut.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.WeightParser;

/** Reads a table whose rows are vertices of one kind, and whose columns are those of another. */
final class TwoModeTable {
  private TwoModeTable() {}

  /** Returns whether words stand above the columns and before the rows of a table of numbers. */
  static boolean fits(CellTable table) {
    int start = start(table);
    List<TextRow> body = table.sample.stream().skip(start).filter(TextRow::isFilled).toList();
    TextRow header = start == 0 ? TextRow.NONE : table.sample.get(start - 1);
    List<String> labels = body.stream().map(row -> row.get(0)).toList();
    return header.width() > 2
        && header.fields().stream().skip(1).noneMatch(String::isEmpty)
        && body.size() > 1
        && !Columns.namesBothEnds(header)
        && Columns.find(header, Columns::isWeight) < 0
        && body.stream()
            .allMatch(
                row -> CellTable.isCells(row, 1) && Math.abs(row.width() - header.width()) <= 1)
        && Set.copyOf(labels).size() == labels.size()
        && (labels.stream().noneMatch(CellTable::isCell)
            || (header.get(0).isEmpty() && header.width() > 3));
  }

  static Listing read(CellTable table) {
    int start = start(table);
    if (start == table.sample.size()) {
      throw table.source.error("the table has no rows of numbers");
    }
    int width = table.sample.get(start).width();
    TextRow header = start == 0 ? null : table.sample.get(start - 1);
    int indent =
        (header != null && (header.width() < width || header.get(0).isEmpty()))
                || !CellTable.isCell(table.sample.get(start).get(0))
            ? 1
            : 0;
    List<String> labels = new ArrayList<>();
    for (int column = indent; column < width; column++) {
      String label =
          header == null
              ? ""
              : header.get(Math.max(0, column - Math.max(0, width - header.width())));
      labels.add(label.isEmpty() ? Integer.toString(column + 1 - indent) : label);
    }
    EdgeList entries = table.entriesBelow(Math.max(0, start - 1));
    WeightParser numbers = new WeightParser(table.source, table.delimiter == ';');
    table.forEach(
        start,
        row -> {
          if (row.isFilled()) {
            if (row.width() != width) {
              throw table.source.error(
                  row.line(), "this row has " + row.width() + " cells, and the first has " + width);
            }
            for (int column = indent; column < width; column++) {
              CellTable.addCell(
                  entries, labels.size(), column - indent, row.get(column), numbers, row.line());
            }
            labels.add(indent == 1 ? row.get(0) : Integer.toString(labels.size() - width + 1));
          }
        });
    numbers.finish();
    for (List<String> side :
        List.of(labels.subList(0, width - indent), labels.subList(width - indent, labels.size()))) {
      if (Set.copyOf(side).size() < side.size() || side.stream().anyMatch(SheetHabits.TOTAL)) {
        throw table.source.error(
            "this table has a label twice, or a row or column of totals; remove it");
      }
    }
    return table.labeled(labels, entries);
  }

  /** Returns the first row of numbers. Labels that are numbers have an empty corner. */
  private static int start(CellTable table) {
    return (int)
        table.sample.stream()
            .takeWhile(
                row ->
                    row.filledWidth() < 2
                        || !CellTable.isCells(row, 1)
                        || (row.get(0).isEmpty() && row.equals(table.sample.get(0))))
            .count();
  }
}
