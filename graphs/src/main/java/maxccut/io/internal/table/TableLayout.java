package maxccut.io.internal.table;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions.Header;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * Finds from the first rows of an edge list where its data begins, and which columns have the ends.
 */
final class TableLayout {
  private final List<TextRow> sample;
  private final List<TextRow> lateRows;
  private final int bodyWidth;
  private Columns ends;
  private int start;
  private @Nullable TextRow header;

  /** Takes a sample that is not empty. */
  TableLayout(Source source, List<TextRow> sample) {
    this.sample = sample;
    this.lateRows = sample.subList(sample.size() / 2, sample.size());
    this.bodyWidth = commonestWidth(lateRows);
    this.ends = leadingColumns();
    List<String> wanted = source.options().columns();
    Columns positions = wanted.isEmpty() ? null : Columns.given(wanted, TextRow.NONE);
    if (!wanted.isEmpty()
        && positions == null
        && !lateRows.stream().allMatch(TableLayout::endsInDict)) {
      findHeaderWith(wanted, source);
      return;
    }
    ends = requireNonNullElse(positions, ends);
    if (source.options().header() != Header.NO && !findUsualHeader()) {
      skipTitles(source.options().header() == Header.YES);
    }
    List<TextRow> body = sample.subList(start, sample.size());
    if (header != null
        && header.width() == bodyWidth - 1
        && body.size() > 1
        && CellTable.isSequence(body.stream().map(row -> row.get(0)).toList())
        && body.stream().allMatch(row -> row.width() == bodyWidth)) {
      // pandas and R print an index, and no name above it.
      header = header.indented();
    }
    if (positions == null
        && header == null
        && start > 0
        && sample.get(start - 1).width() == bodyWidth - 1
        && bodyWidth > 2
        && body.size() > 1
        && body.get(0).get(0).equals("0")
        && CellTable.isSequence(body.stream().map(row -> row.get(0)).toList())
        && !source.has(ReadFlag.HEADER)
        && body.stream().anyMatch(row -> row.whole(1) != row.whole(0) + 1)) {
      throw source
          .error(
              sample.get(start - 1).line(),
              "this may be a title, or the header of rows that begin with an index")
          .or(ReadFlag.COLUMNS, bodyWidth > 3 ? "2,3,4" : "2,3", "1,2,3");
    }
    if (positions == null && header != null) {
      ends = Columns.endsUnder(header);
    }
  }

  Columns ends() {
    return ends;
  }

  /** Returns how many rows are titles or the header. */
  int start() {
    return start;
  }

  /** Returns the row with the names of the columns, if there is one. */
  @Nullable TextRow header() {
    return header;
  }

  /** Returns the number of fields that most rows have. */
  int bodyWidth() {
    return bodyWidth;
  }

  /** Returns whether the vertices are numbers. */
  boolean isNumbered() {
    return lateRows.stream().allMatch(this::hasNumberedEnds);
  }

  /**
   * Returns the first two columns, passing over empty ones before the ends and arrows between them.
   */
  private Columns leadingColumns() {
    if (lateRows.stream()
        .allMatch(
            row ->
                row.width() > 2
                    && row.get(1).matches("<?[-=\u2013\u2014]{1,3}>?|[\u2192\u2194]"))) {
      return new Columns(0, 2);
    }
    int[] filled =
        IntStream.range(0, bodyWidth)
            .filter(c -> lateRows.stream().anyMatch(row -> !row.get(c).isEmpty()))
            .limit(2)
            .toArray();
    boolean spacers =
        filled.length == 2
            && sample.stream()
                .filter(row -> row.width() == bodyWidth)
                .allMatch(row -> filled[1] == 1 || isEmptyBefore(row, filled));
    return spacers ? new Columns(filled[0], filled[1]) : new Columns(0, 1);
  }

  private static boolean isEmptyBefore(TextRow row, int[] ends) {
    // With two filled columns only, the gap between them may be a missing vertex.
    return (ends[1] == ends[0] + 1 || row.width() > ends[1] + 1)
        && IntStream.range(0, ends[1]).allMatch(c -> c == ends[0] || row.get(c).isEmpty());
  }

  private void findHeaderWith(List<String> wanted, Source source) {
    for (TextRow row : sample) {
      start++;
      Columns found = Columns.given(wanted, row);
      if (found != null) {
        header = row;
        ends = found;
        return;
      }
    }
    throw source.error("no header has the columns " + String.join(", ", wanted));
  }

  private boolean findUsualHeader() {
    for (int i = 0; i < Math.min(CellTable.MOST_TITLES, sample.size()); i++) {
      TextRow row = sample.get(i);
      boolean words = row.fields().stream().noneMatch(Numbers::isNumber);
      if (words && Columns.namesBothEnds(row) && !endsRecur(i, Columns.endsUnder(row))) {
        header = row;
        start = i + 1;
        return true;
      }
      if (row.width() >= bodyWidth && (hasNumberedEnds(row) || endsRecur(i, ends))) {
        break;
      }
    }
    return false;
  }

  private void skipTitles(boolean headerExpected) {
    while (start < sample.size() - 1 && start < CellTable.MOST_TITLES && isTitle(start)) {
      start++;
    }
    if (start > 0 && sample.get(start - 1).width() == bodyWidth && !isCounts(sample.get(start))) {
      header = sample.get(start - 1);
    } else if (headerExpected && !hasNumberedEnds(sample.get(start))) {
      header = sample.get(start++);
    }
  }

  private boolean isCounts(TextRow row) {
    return row.width() < bodyWidth && row.isAllWhole();
  }

  private boolean isTitle(int index) {
    TextRow row = sample.get(index);
    if (row.width() < 2) {
      return true;
    }
    if (hasNumberedEnds(row) || endsInDict(row) || isCounts(row) || endsRecur(index, ends)) {
      return false;
    }
    if (2 * lateRows.stream().filter(this::hasWeight).count() > lateRows.size()) {
      // An edge whose name has a blank in it still ends in its weight.
      boolean longEdge =
          row.width() > bodyWidth
              && !isNumbered()
              && Numbers.isNumber(row.get(row.width() - 1))
              && endsRecur(index, new Columns(row.width() - 3, row.width() - 2));
      return !longEdge && (!hasWeight(row) || row.width() != bodyWidth);
    }
    boolean words =
        !Numbers.isWhole(row.get(ends.tail())) && !Numbers.isWhole(row.get(ends.head()));
    return row.width() != bodyWidth || (words && isNumbered());
  }

  private static boolean endsInDict(TextRow row) {
    return row.width() > 2 && row.get(row.width() - 1).startsWith("{");
  }

  private boolean hasNumberedEnds(TextRow row) {
    return Numbers.isWhole(row.get(ends.tail())) && Numbers.isWhole(row.get(ends.head()));
  }

  private boolean hasWeight(TextRow row) {
    return IntStream.range(0, row.width())
        .filter(c -> c != ends.tail() && c != ends.head())
        .anyMatch(c -> Numbers.isNumber(row.get(c)) || row.get(c).startsWith("{"));
  }

  /** Returns whether a word in these columns of a row is a vertex in a different, later edge. */
  private boolean endsRecur(int index, Columns columns) {
    TextRow row = sample.get(index);
    Columns later = row.width() > bodyWidth ? ends : columns;
    List<String> words =
        Stream.of(row.get(columns.tail()), row.get(columns.head()))
            .filter(word -> !word.isEmpty() && !Numbers.isWhole(word))
            .toList();
    return sample.subList(index + 1, sample.size()).stream()
        .filter(other -> other.width() == bodyWidth && !other.fields().equals(row.fields()))
        .filter(other -> !Columns.namesBothEnds(other) || hasWeight(other) || bodyWidth == 2)
        .anyMatch(
            other ->
                words.contains(other.get(later.tail())) || words.contains(other.get(later.head())));
  }

  /** Of equally common widths, the largest. */
  private static int commonestWidth(List<TextRow> rows) {
    return rows.stream()
        .collect(groupingBy(TextRow::width, TreeMap::new, counting()))
        .descendingMap()
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }
}
