package maxccut.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.GraphFormat;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/**
 * A square or a triangle of numbers, perhaps with its size above it or with labels on one side.
 * This finds the shape and reads the cells. {@link TableChoice} says whether they are a matrix.
 */
final class PlainMatrix {
  /** Which cells the rows have. */
  enum Form {
    FULL,
    LOWER,
    UPPER
  }

  final Form form;
  final List<TextRow> body;
  final List<String> header;
  final boolean labelColumn;

  /** The row above that gives the size, if there is one. */
  final @Nullable TextRow count;

  private final CellTable table;
  private final int start;

  /** The columns before the cells. */
  private final int indent;

  private final boolean keepsEmptyRows;
  private final int rowCount;
  private final boolean strict;

  private PlainMatrix(
      CellTable table,
      int start,
      int indent,
      boolean labelColumn,
      boolean keepsEmptyRows,
      Form form) {
    List<TextRow> below = table.sample.subList(start, table.sample.size());
    this.table = table;
    this.start = start;
    this.indent = indent;
    this.labelColumn = labelColumn;
    this.keepsEmptyRows = keepsEmptyRows;
    this.form = form;
    this.body =
        keepsEmptyRows
            ? below.stream().limit(below.get(0).width()).toList()
            : below.stream().filter(TextRow::isFilled).toList();
    TextRow above = start == 0 ? TextRow.NONE : table.sample.get(start - 1);
    List<String> texts = above.fields().stream().filter(cell -> !cell.isEmpty()).toList();
    this.count =
        !texts.isEmpty()
                && texts.size() <= 2
                && texts.stream().allMatch(cell -> Numbers.small(cell) >= 0)
            ? new TextRow(texts, above.line())
            : null;
    int stated = count == null ? -1 : Numbers.small(count.get(0));
    int size =
        table.complete
            ? body.size()
            : form == Form.LOWER ? Math.max(stated, texts.size()) : body.get(0).width() - indent;
    boolean labels =
        !labelColumn
            && texts.size() == size
            && Set.copyOf(texts).size() == size
            && (texts.stream().noneMatch(CellTable::isCell)
                || (size > 2 && CellTable.isSequence(texts)));
    this.header = labels ? texts : List.of();
    this.rowCount = size;
    // A graph's triangle whose edge is not all zeros lacks the diagonal, if the user says that it
    // is one.
    this.strict =
        form != Form.FULL
            && !labelColumn
            && !labels
            && (stated == size + 1
                || (count == null
                    && table.source.options().format() == GraphFormat.MATRIX
                    && !table.source.isModel()
                    && !hasZeroDiagonal()));
  }

  /** Returns the shape that the rows have, if any. Of several, it takes one that is announced. */
  static @Nullable PlainMatrix find(CellTable table) {
    List<TextRow> sample = table.sample;
    int empty =
        sample.stream()
            .filter(row -> row.filledWidth() > 2)
            .mapToInt(row -> Columns.find(row, cell -> !cell.isEmpty()))
            .min()
            .orElse(0);
    List<PlainMatrix> found = new ArrayList<>();
    int numberRows = 0;
    for (int start = 0;
        start < Math.min(CellTable.MOST_TITLES, sample.size()) && numberRows < 2;
        start++) {
      for (Form form : Form.values()) {
        List<PlainMatrix> shapes =
            List.of(
                new PlainMatrix(table, start, 0, false, true, form),
                new PlainMatrix(table, start, 0, false, false, form),
                new PlainMatrix(table, start, empty, false, false, form),
                new PlainMatrix(table, start, empty + 1, true, false, form));
        boolean first = numberRows == 0;
        shapes.stream()
            .filter(
                shape -> shape.fits() && (first || shape.count != null || !shape.header.isEmpty()))
            .forEach(found::add);
      }
      TextRow row = sample.get(start);
      numberRows += row.isFilled() && CellTable.isCells(row, row.filledWidth() > 2 ? 1 : 0) ? 1 : 0;
    }
    return found.stream()
        .filter(PlainMatrix::isAnnounced)
        .findFirst()
        .or(() -> found.stream().findFirst())
        .orElse(null);
  }

  /**
   * Returns whether a size or labels speak for this shape. An empty last column speaks against
   * labels, unless the diagonal is empty too.
   */
  boolean isAnnounced() {
    return count != null
        || !header.isEmpty()
        || (labelColumn
            && (form != Form.FULL
                || IntStream.range(0, body.size())
                    .allMatch(i -> body.get(i).get(indent + i).isEmpty())
                || body.stream().anyMatch(row -> row.filledWidth() == indent + rowCount)));
  }

  int size() {
    return rowCount + (strict ? 1 : 0);
  }

  private boolean fits() {
    if (body.stream().allMatch(row -> !row.isFilled())
        || (size() == 1 && table.source.options().format() != GraphFormat.MATRIX)
        || (form != Form.FULL && count != null && count.width() > 1)
        || titles().anyMatch(this::isLikeData)
        || rowCount < body.size()
        || (count != null && header.isEmpty() && Numbers.small(count.get(0)) != size())
        || !IntStream.range(0, body.size())
            .allMatch(i -> fits(body.get(i), i) && CellTable.isCells(body.get(i), indent))) {
      return false;
    }
    List<String> labels =
        labelColumn ? body.stream().map(row -> row.get(indent - 1)).toList() : List.of();
    return (!keepsEmptyRows || hasBlanksForZeros())
        && Set.copyOf(labels).size() == labels.size()
        && (labels.stream().noneMatch(CellTable::isCell)
            || (labels.size() > 2 && CellTable.isSequence(labels)));
  }

  /** Only then is an empty row one of zeros. An empty first column may just be an indent. */
  private boolean hasBlanksForZeros() {
    List<TextRow> filled = body.stream().filter(TextRow::isFilled).toList();
    return form == Form.FULL
        && body.get(0).width() == rowCount
        && (!table.complete
            || table.sample.stream().skip((long) start + rowCount).allMatch(row -> !row.isFilled()))
        && filled.stream().anyMatch(row -> row.get(0).isEmpty() || row.get(1).isEmpty())
        && (hasZeroDiagonal() || filled.stream().anyMatch(row -> !row.get(0).isEmpty()));
  }

  private Stream<TextRow> titles() {
    return table.sample.stream().limit(start - (count != null || !header.isEmpty() ? 1 : 0));
  }

  /** A title must not be a row of the same table. */
  private boolean isLikeData(TextRow title) {
    return Columns.namesBothEnds(title)
        || (title.width() == 3 && body.get(0).width() == 4 && Columns.isWeight(title.get(2)))
        || (table.delimiter != Fields.BLANKS
            ? title.fields().stream().skip(1).anyMatch(CellTable::isEntry)
            : title.width() > 1
                && title.width() == body.get(0).width()
                && CellTable.isCells(title, 2));
  }

  private boolean fits(TextRow row, int index) {
    int cells =
        indent + (form == Form.FULL ? rowCount : form == Form.LOWER ? index + 1 : rowCount - index);
    return row.filledWidth() <= cells
        && row.width() >= cells
        && row.fields().stream().limit(labelColumn ? indent - 1 : indent).allMatch(String::isEmpty)
        && (form == Form.FULL || row.width() <= cells + 1);
  }

  boolean hasZeroDiagonal() {
    return IntStream.range(0, body.size())
        .mapToObj(i -> body.get(i).get(indent + (form == Form.UPPER ? 0 : i)))
        .allMatch(cell -> CellTable.isBlank(cell) || Numbers.whole(cell) == 0);
  }

  Listing read() {
    Source source = table.source;
    EdgeList entries = table.entriesBelow(start - (count != null || !header.isEmpty() ? 1 : 0));
    WeightParser numbers = new WeightParser(source, table.delimiter == ';');
    List<String> labels = new ArrayList<>();
    table.forEach(
        start,
        row -> {
          int index = labels.size();
          if (!row.isFilled() && (!keepsEmptyRows || index == rowCount)) {
            return;
          }
          if (index == rowCount || !fits(row, index)) {
            throw source.error(
                row.line(), "this row does not fit a square matrix of size " + size());
          }
          labels.add(labelColumn ? row.get(indent - 1) : "");
          int vertex = index + (strict && form == Form.LOWER ? 1 : 0);
          int first = form == Form.UPPER ? index + (strict ? 1 : 0) : 0;
          for (int field = indent; field < row.width(); field++) {
            CellTable.addCell(
                entries, vertex, first + field - indent, row.get(field), numbers, row.line());
          }
        });
    if (labels.size() < rowCount) {
      throw source.error(
          "the matrix has %s columns, but %s rows; is it truncated?"
              .formatted(size(), labels.size()));
    }
    numbers.finish();
    if (count != null && count.width() == 2 && Numbers.small(count.get(1)) != size()) {
      entries.remark(new Remark(count.get(1) + " entries", count.line(), false));
    }
    return header.isEmpty() && !labelColumn
        ? new Listing(GraphFormat.MATRIX, VertexNames.range(1, size()), entries)
        : table.labeled(labelColumn ? labels : header, entries);
  }
}
