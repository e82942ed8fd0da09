package maxccut.io.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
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

  /** So many will do under a header without numbers. */
  private static final int LEAST_WORDS = 2;

  private static final int MOST_TITLES = 30;
  private static final int MOST_LEADING_COLUMNS = 2;

  static @Nullable MatrixLabels find(List<TextRow> sample) {
    List<Set<String>> leading =
        IntStream.rangeClosed(0, MOST_LEADING_COLUMNS)
            .mapToObj(
                column ->
                    sample.stream().map(row -> folded(row.get(column))).collect(Collectors.toSet()))
            .toList();
    for (int index = 0; index < Math.min(MOST_TITLES, sample.size() - LEAST_WORDS); index++) {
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
        MatrixLabels labels = recurring < leastFor(row) ? null : at(index, row, body, column);
        // Below a row of its own width, a row of numbers is data.
        boolean belowData =
            index > 0
                && sample.get(index - 1).width() == row.width()
                && MatrixLayout.filledWidth(sample.get(index - 1)) >= LEAST;
        if (labels != null && labels.heads(body, belowData, labels.header.width() > row.width())) {
          return labels;
        }
      }
    }
    return null;
  }

  private static int leastFor(TextRow header) {
    return header.fields().stream().anyMatch(Numbers::isNumber) ? LEAST : LEAST_WORDS;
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
  private boolean heads(List<TextRow> body, boolean belowData, boolean noCorner) {
    Map<String, Integer> columns = columns();
    Set<String> totals = new HashSet<>();
    List<TextRow> labeled =
        body.stream()
            .filter(row -> columns.containsKey(key(row.get(labelColumn))))
            .filter(
                row ->
                    !MatrixMargins.mayBeTotal(row.get(labelColumn))
                        || totals.add(key(row.get(labelColumn))))
            .toList();
    int[] used =
        labeled.stream()
            .mapToInt(row -> columns.getOrDefault(key(row.get(labelColumn)), -1))
            .sorted()
            .distinct()
            .toArray();
    if (used.length < Math.max(leastFor(header), labeled.size())
        || used[0] < 0
        || 2L * used.length < body.stream().filter(row -> MatrixLayout.filledWidth(row) > 2).count()
        || 2 * labeled.stream().filter(row -> row.width() > used[used.length - 1]).count()
            <= used.length) {
      return false;
    }
    if (areChanceNumbers(Arrays.stream(used).mapToObj(header::get).toList(), belowData, noCorner)) {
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
   * A row of any symmetric matrix has the numbers of a column. As labels they ascend, and stand
   * first.
   */
  private boolean areChanceNumbers(List<String> labels, boolean belowData, boolean noCorner) {
    long[] numbers = labels.stream().filter(Numbers::isNumber).mapToLong(Numbers::whole).toArray();
    if (numbers.length == 0) {
      return false;
    }
    List<String> cells = header.fields().subList(1, MatrixLayout.filledWidth(header));
    boolean ascending =
        numbers[0] >= 0
            && IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] < numbers[i]);
    boolean complete =
        MatrixLayout.isSequence(labels)
            || cells.stream().filter(Numbers::isNumber).count() == numbers.length;
    boolean cornered =
        noCorner
            ? cells.stream()
                .allMatch(cell -> Numbers.isNumber(cell) || MatrixMargins.mayBeTotal(cell))
            : header.get(0).isEmpty()
                || !MatrixLayout.isCells(new TextRow(List.of(header.get(0)), 0), 0);
    return labelColumn > 0
        || belowData
        || !ascending
        || !complete
        || !cornered
        || cells.stream().anyMatch(MatrixLayout::isBlank);
  }

  /**
   * Returns a column in which most of the first row's words stand again, each once, or -1. Such a
   * table is no edge list.
   */
  static int columnWithLabels(List<TextRow> sample) {
    Set<String> words =
        sample.get(0).fields().stream()
            .filter(cell -> !MatrixLayout.isBlank(cell) && !MatrixLayout.isEntry(cell))
            .map(MatrixLabels::folded)
            .collect(Collectors.toSet());
    List<TextRow> body = sample.subList(1, sample.size());
    boolean numeric =
        2
                * body.stream()
                    .filter(row -> row.fields().stream().filter(MatrixLayout::isEntry).count() >= 2)
                    .count()
            > body.size();
    for (int column = 0;
        numeric && words.size() >= LEAST && column < sample.get(0).width();
        column++) {
      int position = column;
      long recurring =
          body.stream()
              .map(row -> folded(row.get(position)))
              .filter(words::contains)
              .distinct()
              .count();
      if (recurring >= LEAST && 2 * recurring > Math.min(words.size(), body.size())) {
        return column;
      }
    }
    return -1;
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
