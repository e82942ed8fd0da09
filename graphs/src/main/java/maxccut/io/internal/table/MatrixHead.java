package maxccut.io.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions.Header;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import org.jspecify.annotations.Nullable;

/**
 * Where a table has the same labels above its columns and before its rows.
 *
 * @param index how many rows stand above the labels
 * @param labels by column, with the corner put in if the file leaves it out
 * @param table with the labels of the rows in its first column
 * @param key what two spellings of one label share; null if both sides just count up
 */
record MatrixHead(CellTable table, int index, TextRow labels, @Nullable UnaryOperator<String> key) {

  /** Fewer numbers could recur in a column by chance. */
  private static final int LEAST_NUMBERS = 3;

  /** The labels of the rows may stand in one of the first three columns, or in the last. */
  static @Nullable MatrixHead find(CellTable table) {
    int last = table.sample.stream().mapToInt(TextRow::filledWidth).max().orElse(0) - 1;
    return IntStream.of(0, 1, 2, last)
        .distinct()
        .filter(column -> column == 0 || (column > 0 && last > 2))
        .mapToObj(
            column -> findInFront(column == 0 ? table : new CellTable(table, column), column > 0))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable MatrixHead findInFront(CellTable table, boolean moved) {
    List<TextRow> sample = table.sample;
    for (int index = 0; index < Math.min(CellTable.MOST_TITLES, sample.size() - 2); index++) {
      TextRow row = sample.get(index);
      List<TextRow> body =
          sample.subList(index + 1, sample.size()).stream().filter(TextRow::isFilled).toList();
      for (boolean noCorner : moved ? List.of(false) : List.of(true, false)) {
        TextRow labels = noCorner ? row.indented() : row;
        MatrixHead head = labels.filledWidth() > 2 ? at(table, index, labels, body) : null;
        if (head != null && head.heads(body, noCorner) && head.isNoChance(body, noCorner, moved)) {
          return head;
        }
      }
      if (row.fields().stream().filter(CellTable::isEntry).count() * 2 > Math.max(4, row.width())) {
        break;
      }
    }
    return null;
  }

  private static MatrixHead at(CellTable table, int index, TextRow labels, List<TextRow> body) {
    List<String> above = labels.fields().subList(1, labels.filledWidth());
    List<String> before = body.stream().map(below -> below.get(0)).toList();
    boolean counting =
        CellTable.isSequence(above)
            && CellTable.isSequence(before)
            && before.size() >= Math.min(above.size(), TextRows.SAMPLE_SIZE - CellTable.MOST_TITLES)
            && before.size() <= above.size();
    boolean exact = foldingMerges(above) || foldingMerges(before);
    return new MatrixHead(
        table, index, labels, counting ? null : exact ? label -> label : MatrixHead::folded);
  }

  /**
   * Returns a function from a row and its position among those with a label to its column, or -1.
   */
  ToIntBiFunction<TextRow, Integer> twins() {
    UnaryOperator<String> spelling = key;
    if (spelling == null) {
      return (row, position) -> labels.get(1 + position).isEmpty() ? -1 : 1 + position;
    }
    Map<String, Integer> columns = new HashMap<>();
    for (int column = 1; column < labels.width(); column++) {
      columns.putIfAbsent(spelling.apply(labels.get(column)), column);
    }
    columns.remove("");
    return (row, position) -> columns.getOrDefault(spelling.apply(row.get(0)), -1);
  }

  /** Most rows have the label of a column, each another, and numbers outweigh words under those. */
  private boolean heads(List<TextRow> body, boolean noCorner) {
    ToIntBiFunction<TextRow, Integer> twins = twins();
    int[] columns =
        IntStream.range(0, body.size()).map(i -> twins.applyAsInt(body.get(i), i)).toArray();
    int[] used = Arrays.stream(columns).filter(column -> column >= 0).distinct().toArray();
    if (used.length < 2
        || (noCorner && Arrays.stream(used).noneMatch(column -> column == 1))
        || 2L * used.length < body.stream().filter(row -> row.filledWidth() > 2).count()
        || body.stream().noneMatch(row -> row.width() > used.length)) {
      return false;
    }
    int balance = 0;
    for (int i = 0; i < body.size(); i++) {
      for (int j = 0; j < used.length && columns[i] >= 0; j++) {
        String cell = body.get(i).get(used[j]);
        balance +=
            used[j] == columns[i] || CellTable.isBlank(cell)
                ? 0
                : CellTable.isEntry(cell) ? used.length / 2 : -1;
      }
    }
    return balance > 0
        || (balance == 0
            && used.length == body.size()
            && body.stream().allMatch(row -> CellTable.isCells(row, 1)));
  }

  /**
   * The first row of any symmetric matrix has the numbers of its first column, and a first edge may
   * be 0 1 2. So numbers are labels only if the rows have just the same ones, each once.
   */
  private boolean isNoChance(List<TextRow> body, boolean noCorner, boolean moved) {
    List<String> above = labels.fields().subList(1, labels.filledWidth());
    List<String> numbers = above.stream().filter(Numbers::isNumber).toList();
    if (numbers.isEmpty()) {
      return true;
    }
    List<String> before = body.stream().map(row -> row.get(0)).filter(CellTable::isCell).toList();
    String corner = labels.get(0);
    boolean counting = CellTable.isSequence(numbers);
    boolean same =
        key == null || (Set.copyOf(before).size() == before.size() && numbers.containsAll(before));
    boolean triangle =
        before.equals(numbers)
            && (isUpperTriangle(body)
                || IntStream.range(0, body.size()).allMatch(i -> body.get(i).width() == 2 + i));
    boolean counted =
        index > 0
            && table.sample.get(index - 1).get(0).equals(Integer.toString(numbers.size() + 1));
    if (!same
        || (moved && !counting)
        || counted
        || (noCorner && !triangle && body.stream().anyMatch(row -> row.width() < labels.width()))
        || (table.complete && before.size() != numbers.size())
        || above.stream().anyMatch(CellTable::isBlank)
        || (!corner.isEmpty() && CellTable.isCell(corner))
        || (!counting && (noCorner || numbers.size() < LEAST_NUMBERS))
        || (noCorner && numbers.size() < LEAST_NUMBERS && body.get(0).whole(1) != 0)) {
      return false;
    }
    if (!counting
        && table.source.options().header() == Header.AUTO
        && IntStream.range(0, before.size())
            .mapToObj(i -> body.get(i).get(1 + i))
            .anyMatch(
                cell ->
                    corner.isEmpty()
                        ? Numbers.whole(cell) != 0 && before.equals(numbers)
                        : cell.equals(corner))) {
      throw table
          .source
          .error(labels.line(), "the first row and column of this matrix may be labels or weights")
          .or(ReadFlag.FORMAT, "matrix")
          .and(ReadFlag.HEADER, "yes")
          .or(ReadFlag.FORMAT, "matrix")
          .and(ReadFlag.HEADER, "no");
    }
    return true;
  }

  /** Whether the rows begin on the diagonal. */
  boolean isUpperTriangle(List<TextRow> body) {
    return IntStream.range(0, body.size()).allMatch(i -> body.get(i).width() == labels.width() - i);
  }

  private static boolean foldingMerges(List<String> labels) {
    return labels.stream().map(MatrixHead::folded).distinct().count()
        < labels.stream().distinct().count();
  }

  /** Spreadsheets change a header's letter case, and R its punctuation. */
  private static String folded(String label) {
    if (Numbers.small(label) >= 0 || Numbers.isNumber(label)) {
      return label;
    }
    StringBuilder plain = new StringBuilder();
    VertexNames.normalize(label)
        .toUpperCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(plain::appendCodePoint);
    return plain.isEmpty() ? label : plain.toString();
  }
}
