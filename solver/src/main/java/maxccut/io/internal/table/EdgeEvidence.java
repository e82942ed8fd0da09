package maxccut.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;

/** What speaks for and against rows being edges. */
final class EdgeEvidence {
  /**
   * An edge list has no more columns than this without a header: ends, weight, time and one more.
   */
  static final int WIDEST_EDGE = 5;

  private EdgeEvidence() {}

  /** Returns whether the rows have no pair twice, no weight of 0 and, in a graph, no loop. */
  static boolean isTidy(List<TextRow> rows, boolean terms) {
    Set<Object> pairs = new HashSet<>();
    for (TextRow row : rows) {
      List<String> ends = Stream.of(row.get(0), row.get(1)).sorted().toList();
      if (!pairs.add(ends)
          || (row.width() > 2 && isZero(row.get(2)))
          || (!terms && row.get(0).equals(row.get(1)))) {
        return false;
      }
    }
    return true;
  }

  static boolean isRudy(List<TextRow> rows) {
    TextRow first = rows.get(0);
    return rows.size() > 1
        && first.width() == 2
        && Numbers.whole(first.get(1)) == rows.size() - 1
        && rows.stream()
            .skip(1)
            .allMatch(
                row ->
                    row.width() == 3
                        && Math.max(Numbers.whole(row.get(0)), Numbers.whole(row.get(1)))
                            <= Numbers.whole(first.get(0)));
  }

  /**
   * Rows of many numbers are edges with further columns only if their first ones look like edges.
   */
  static void refuseUnlikeEdges(Source source, List<TextRow> sample, boolean complete) {
    List<TextRow> wide =
        sample.stream().filter(row -> !row.get(0).isEmpty() && !row.get(3).isEmpty()).toList();
    boolean bare =
        sample.stream()
            .allMatch(
                row ->
                    row.fields().stream()
                        .allMatch(cell -> cell.isEmpty() || Numbers.isNumber(cell)));
    if (!bare && complete) {
      refuseMatrixWithMargins(source, sample);
    }
    if (!bare || 2 * wide.size() <= sample.size()) {
      return;
    }
    int width = wide.get(0).width();
    boolean transposed =
        complete
            && sample.size() > 1
            && sample.size() <= 3
            && (width > WIDEST_EDGE
                || sample.stream()
                    .limit(2)
                    .flatMap(row -> row.fields().stream())
                    .allMatch(
                        cell -> Numbers.whole(cell) >= 0 && Numbers.whole(cell) <= 2L * width));
    if (transposed) {
      throw source.error(
          "this may have an edge in each column, like an edge_index; transpose it, or pass --format edges if each row is an edge");
    }
    long odd =
        wide.stream()
            .filter(
                row ->
                    row.get(0).equals(row.get(1))
                        || isZero(row.get(2))
                        || !Numbers.isWhole(row.get(0))
                        || !Numbers.isWhole(row.get(1)))
            .count();
    if (4 * odd > wide.size() || (complete && width > Math.max(WIDEST_EDGE, sample.size()))) {
      throw source.error(
          wide.get(0).line(),
          "this table of numbers is no square matrix, and its first columns look like no edges; pass --format edges if they are, or --format adjlist");
    }
  }

  /**
   * Nearly a square, with no header of an edge list, and with fractions where the ends would be.
   */
  private static void refuseMatrixWithMargins(Source source, List<TextRow> sample) {
    List<TextRow> wide =
        sample.stream()
            .map(
                row ->
                    new TextRow(
                        row.fields().stream().dropWhile(String::isEmpty).toList(), row.line()))
            .filter(row -> !row.get(3).isEmpty())
            .toList();
    long fractional =
        wide.stream()
            .filter(row -> Stream.of(row.get(0), row.get(1)).allMatch(Numbers::isNumber))
            .filter(row -> !Numbers.isWhole(row.get(0)) || !Numbers.isWhole(row.get(1)))
            .count();
    if (2 * wide.size() > sample.size()
        && Math.abs(wide.size() - wide.get(0).width()) <= 2
        && 4 * fractional > wide.size()
        && sample.stream()
            .noneMatch(row -> Columns.namesBothEnds(row) || Columns.isWeight(row.get(0)))) {
      throw source.error(
          "this table is no square matrix, and its first columns look like no edges; give a matrix its labels on both sides, or pass --format edges");
    }
  }

  static boolean isZero(String cell) {
    return cell.isEmpty() || Numbers.whole(cell) == 0;
  }
}
