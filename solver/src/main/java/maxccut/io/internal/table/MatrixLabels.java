package maxccut.io.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * Where a table has the same labels above its columns and before its rows, whatever else stands
 * around them. Labels may differ in letter case and punctuation, if that leaves each its own.
 *
 * @param headerIndex how many rows stand above the labels
 * @param header the labels by column, with the corner put in if the file leaves it out
 * @param labelColumn the column that has the labels of the rows
 */
record MatrixLabels(int headerIndex, TextRow header, int labelColumn, boolean exact) {
  /** Fewer labels could recur in a column by chance. */
  private static final int LEAST = 3;

  private static final int MOST_TITLES = 30;
  private static final int MOST_LEADING_COLUMNS = 2;

  static @Nullable MatrixLabels find(List<TextRow> sample) {
    List<Set<String>> leading =
        IntStream.rangeClosed(0, MOST_LEADING_COLUMNS)
            .mapToObj(
                column ->
                    sample.stream().map(row -> folded(row.get(column))).collect(Collectors.toSet()))
            .toList();
    for (int index = 0; index < Math.min(MOST_TITLES, sample.size() - LEAST); index++) {
      TextRow row = sample.get(index);
      List<TextRow> body = sample.subList(index + 1, sample.size());
      // A row of numbers may be an edge, or a vertex with its neighbors.
      if (row.width() < LEAST || row.fields().stream().allMatch(Numbers::isNumber)) {
        continue;
      }
      for (int column = 0; column <= MOST_LEADING_COLUMNS; column++) {
        long recurring =
            row.fields().stream()
                .map(MatrixLabels::folded)
                .filter(leading.get(column)::contains)
                .count();
        MatrixLabels labels = recurring < LEAST ? null : at(index, row, body, column);
        if (labels != null && labels.heads(body)) {
          return labels;
        }
      }
    }
    return null;
  }

  private static MatrixLabels at(int index, TextRow row, List<TextRow> body, int column) {
    List<String> ofRows = body.stream().map(below -> below.get(column)).toList();
    boolean exact = foldingMerges(row.fields()) || foldingMerges(ofRows);
    MatrixLabels labels = new MatrixLabels(index, row, column, exact);
    boolean noCorner =
        column == 0
            && !row.get(0).isEmpty()
            && ofRows.stream().map(labels::key).anyMatch(labels.key(row.get(0))::equals);
    List<String> withCorner = Stream.concat(Stream.of(""), row.fields().stream()).toList();
    return noCorner
        ? new MatrixLabels(index, new TextRow(withCorner, row.line()), 0, exact)
        : labels;
  }

  /** Returns what two spellings of one label share. */
  String key(String label) {
    return exact ? label : folded(label);
  }

  /** Returns the column of each label, by its key. A label that stands twice has -1. */
  Map<String, Integer> columns() {
    Map<String, Integer> columns = new HashMap<>();
    for (int column = labelColumn + 1; column < header.width(); column++) {
      if (!header.get(column).isEmpty()) {
        columns.merge(key(header.get(column)), column, (one, other) -> -1);
      }
    }
    return columns;
  }

  /** Most rows have the label of a column, each another, and numbers under those labels. */
  private boolean heads(List<TextRow> body) {
    Map<String, Integer> columns = columns();
    List<TextRow> labeled =
        body.stream().filter(row -> columns.containsKey(key(row.get(labelColumn)))).toList();
    int[] used =
        labeled.stream()
            .mapToInt(row -> columns.getOrDefault(key(row.get(labelColumn)), -1))
            .sorted()
            .distinct()
            .toArray();
    if (used.length < Math.max(LEAST, labeled.size())
        || used[0] < 0
        || 2L * used.length < body.stream().filter(row -> MatrixLayout.filledWidth(row) > 2).count()
        || 2 * labeled.stream().filter(row -> row.width() > used[used.length - 1]).count()
            <= used.length) {
      return false;
    }
    if (areChanceNumbers(Arrays.stream(used).mapToObj(header::get).toList())) {
      return false;
    }
    List<String> cells =
        labeled.stream()
            .flatMap(row -> Arrays.stream(used).mapToObj(row::get))
            .filter(cell -> !MatrixLayout.isBlank(cell))
            .toList();
    return 2 * cells.stream().filter(MatrixLayout::isEntry).count() > cells.size();
  }

  /**
   * A row of any symmetric matrix has the numbers of a column. Labels count up, or all have a row.
   */
  private boolean areChanceNumbers(List<String> labels) {
    if (labels.stream().noneMatch(Numbers::isNumber)) {
      return false;
    }
    long inHeader = header.fields().stream().skip(1).filter(Numbers::isNumber).count();
    return labelColumn > 0
        || Numbers.isNumber(header.get(0))
        || header.fields().stream()
            .limit(MatrixLayout.filledWidth(header))
            .skip(1)
            .anyMatch(MatrixLayout::isBlank)
        || !(MatrixLayout.isSequence(labels)
            || inHeader == labels.stream().filter(Numbers::isNumber).count());
  }

  private static boolean foldingMerges(List<String> labels) {
    return labels.stream().map(MatrixLabels::folded).distinct().count()
        < labels.stream().distinct().count();
  }

  private static String folded(String label) {
    if (Numbers.small(label) >= 0) {
      return label;
    }
    StringBuilder plain = new StringBuilder();
    VertexNames.normalize(label)
        .toUpperCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(plain::appendCodePoint);
    return plain.isEmpty() || Numbers.isNumber(label) ? label : plain.toString();
  }
}
