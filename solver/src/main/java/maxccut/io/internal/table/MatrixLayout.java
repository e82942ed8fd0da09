package maxccut.io.internal.table;

import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * Where the cells of a square matrix lie in some rows, if they have that shape at all.
 *
 * @param start how many rows are titles, a count or the labels
 * @param header the labels above the columns; empty if there are none
 * @param counted whether a row above gives the size
 */
record MatrixLayout(
    int start, int size, Form form, List<String> header, boolean labelColumn, boolean counted) {
  private static final int MOST_TITLES = 30;
  private static final Pattern NO_ENTRY =
      Pattern.compile(
          "(?i)|[-.\u00b7\u22c5\u2013\u2014]|false|nan|na|#?n/a|n\\.a\\.?|<na>|null|none");

  /** Which cells the rows have. A strict triangle lacks the diagonal, and one row with it. */
  enum Form {
    FULL,
    LOWER,
    UPPER,
    STRICTLY_LOWER,
    STRICTLY_UPPER
  }

  /**
   * Returns the layout with labels on both sides if one fits, and else the first that does.
   *
   * @param complete whether these are all the rows, and not just the first
   */
  static @Nullable MatrixLayout find(List<TextRow> rows, boolean complete) {
    int end = rows.size();
    while (complete && end > 0 && isEmpty(rows.get(end - 1))) {
      end--;
    }
    // Spreadsheets leave empty rows below any table, so as few as possible count.
    MatrixLayout layout = findBelowTitles(rows.subList(0, end), complete);
    for (int more = end + 1; layout == null && more <= rows.size(); more++) {
      layout = findBelowTitles(rows.subList(0, more), complete);
    }
    return layout;
  }

  static boolean isEmpty(TextRow row) {
    return filledWidth(row) == 0;
  }

  private static @Nullable MatrixLayout findBelowTitles(List<TextRow> rows, boolean complete) {
    MatrixLayout first = null;
    for (int start = 0; start < Math.min(MOST_TITLES, rows.size()); start++) {
      List<TextRow> body = rows.subList(start, rows.size());
      for (boolean labelColumn : new boolean[] {true, false}) {
        MatrixLayout layout = fit(rows.subList(0, start), body, labelColumn, complete);
        if (layout != null && labelColumn && !layout.header.isEmpty() && !layout.isPartOf(first)) {
          return layout;
        }
        first = first == null ? layout : first;
      }
      if (start > 1
          && rows.subList(0, start).stream()
                  .filter(
                      row ->
                          filledWidth(row) > 2
                              && (isCells(row, 1)
                                  || (row.width() == body.get(0).width() && isCells(row, 2))))
                  .count()
              > 1) {
        break;
      }
    }
    return first;
  }

  /** Returns whether these labels are the first cells of a matrix that has a header of its own. */
  private boolean isPartOf(@Nullable MatrixLayout outer) {
    return outer != null
        && !outer.header.isEmpty()
        && outer.size == size + 1
        && header.stream().allMatch(Numbers::isNumber);
  }

  static boolean isBlank(String cell) {
    return NO_ENTRY.matcher(cell).matches();
  }

  int rowCount() {
    return form == Form.STRICTLY_LOWER || form == Form.STRICTLY_UPPER ? size - 1 : size;
  }

  /** Returns the vertex of a row. */
  int vertexOf(int row) {
    return form == Form.STRICTLY_LOWER ? row + 1 : row;
  }

  /** Returns the vertex of a row's first cell. */
  int firstColumn(int row) {
    return form == Form.UPPER ? row : form == Form.STRICTLY_UPPER ? row + 1 : 0;
  }

  int cellCount(int row) {
    return switch (form) {
      case FULL -> size;
      case LOWER, STRICTLY_LOWER -> row + 1;
      case UPPER, STRICTLY_UPPER -> rowCount() - row;
    };
  }

  /** Returns whether a row has its cells. Empty ones may follow, and under labels be left out. */
  boolean fits(TextRow row, int index) {
    int cells = cellCount(index) + (labelColumn ? 1 : 0);
    return filledWidth(row) <= cells
        && (row.width() >= cells
            || (labelColumn && form == Form.FULL && row.fields().contains("")));
  }

  /** Returns this triangle read as one without its diagonal. */
  MatrixLayout strict() {
    return new MatrixLayout(
        start,
        size + 1,
        form == Form.LOWER ? Form.STRICTLY_LOWER : Form.STRICTLY_UPPER,
        header,
        labelColumn,
        counted);
  }

  private static @Nullable MatrixLayout fit(
      List<TextRow> above, List<TextRow> body, boolean labelColumn, boolean complete) {
    int offset = labelColumn ? 1 : 0;
    if (!body.stream().allMatch(row -> isCells(row, offset))) {
      return null;
    }
    // An empty row is one of zeros only where blanks stand for zeros in rows that can be no edges.
    if (body.stream().anyMatch(MatrixLayout::isEmpty)
        && body.stream()
            .allMatch(row -> isEmpty(row) || !(row.get(0).isEmpty() || row.get(1).isEmpty()))) {
      return null;
    }
    List<String> labels = body.stream().map(row -> row.get(0)).toList();
    if (labelColumn && (labels.contains("") || Set.copyOf(labels).size() < labels.size())) {
      return null;
    }
    List<String> last =
        above.isEmpty()
            ? List.of()
            : above
                .get(above.size() - 1)
                .fields()
                .subList(0, filledWidth(above.get(above.size() - 1)));
    int widest = body.stream().mapToInt(MatrixLayout::filledWidth).max().orElseThrow() - offset;
    int count =
        last.size() <= 2 && !last.isEmpty() && last.stream().allMatch(Numbers::isWhole)
            ? Numbers.small(last.get(0))
            : -1;
    int size = complete ? body.size() : Math.max(Math.max(widest, count), last.size() - 1);
    List<String> header = headerIn(last, size, labelColumn ? labels : List.of());
    if (!header.isEmpty()) {
      count = -1;
    }
    int titles = above.size() - (header.isEmpty() && count < 0 ? 0 : 1);
    if (size < body.size()
        || above.subList(0, titles).stream()
            .anyMatch(
                row ->
                    !isEmpty(row)
                        && isCells(row, 0)
                        && !(row.width() == 1 && Numbers.small(row.get(0)) == size))
        || (labelColumn
            && header.isEmpty()
            && labels.stream().allMatch(Numbers::isNumber)
            && !isSequence(labels))) {
      return null;
    }
    for (Form form : List.of(Form.FULL, Form.LOWER, Form.UPPER)) {
      MatrixLayout layout =
          new MatrixLayout(above.size(), size, form, header, labelColumn, count >= 0);
      layout = form != Form.FULL && count == size + 1 && !labelColumn ? layout.strict() : layout;
      if ((count < 0 || count == layout.size) && layout.fitsAll(body)) {
        return layout;
      }
    }
    return null;
  }

  private boolean fitsAll(List<TextRow> body) {
    return IntStream.range(0, body.size()).allMatch(i -> fits(body.get(i), i))
        && (form != Form.FULL
            || body.stream().allMatch(row -> row.width() <= size + (labelColumn ? 2 : 1))
            || !header.isEmpty());
  }

  /** A row of numbers counts as labels only if they count up, or are those of the rows. */
  private static List<String> headerIn(List<String> row, int size, List<String> rowLabels) {
    List<String> labels =
        row.size() == size + 1 && !rowLabels.isEmpty() && !Numbers.isNumber(row.get(0))
            ? row.subList(1, row.size())
            : row;
    boolean usable =
        labels.size() == size && !labels.contains("") && Set.copyOf(labels).size() == size;
    boolean numbers = labels.stream().anyMatch(Numbers::isNumber);
    boolean matching = !rowLabels.isEmpty() && Set.copyOf(labels).containsAll(rowLabels);
    // The first row of a symmetric matrix with n/a on its diagonal matches the first column too.
    boolean cellInCorner =
        labels.size() < row.size() && !row.get(0).isEmpty() && isBlank(row.get(0));
    return usable
            && (!numbers
                || (matching && (!cellInCorner || isSequence(labels)))
                || (size > 2 && isSequence(labels)))
        ? labels
        : List.of();
  }

  /** Returns whether labels count up from 0 or 1, as do V1, V2, … and R's [,1], [,2], …. */
  static boolean isSequence(List<String> labels) {
    IntToLongFunction number =
        i -> Numbers.small(labels.get(i).replaceAll("^(V|X|Var|\\[,?)|,?]$", ""));
    long first = labels.isEmpty() ? -1 : number.applyAsLong(0);
    return (first == 0 || first == 1)
        && IntStream.range(0, labels.size()).allMatch(i -> number.applyAsLong(i) == first + i);
  }

  static boolean isCells(TextRow row, int from) {
    return row.fields().stream().skip(from).allMatch(cell -> isEntry(cell) || isBlank(cell));
  }

  static boolean isEntry(String cell) {
    return Numbers.small(cell) >= 0 || Numbers.isNumber(cell) || cell.equalsIgnoreCase("true");
  }

  static int filledWidth(TextRow row) {
    int width = row.width();
    while (width > 0 && row.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
