package maxccut.io.internal.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.ReadOptions;
import maxccut.io.ReadOptions.Header;
import maxccut.io.internal.edges.EdgeWeights;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/** Finds from the first rows of an edge list where its data begins, and in which columns. */
final class TableLayout {
  private static final int MOST_TITLES = 30;

  private final List<TextRow> sample;
  private final List<TextRow> lateRows;
  private final int bodyWidth;
  private final EdgeWeights weights;
  private Columns columns;
  private int start;
  private @Nullable TextRow header;

  /** Takes a sample that is not empty. */
  TableLayout(Source source, List<TextRow> sample, ReadOptions options) {
    this.sample = sample;
    this.weights = new EdgeWeights(source, EdgeWeights.Carrier.COLUMN);
    this.lateRows = sample.subList(sample.size() / 2, sample.size());
    this.bodyWidth = commonestWidth(lateRows);
    List<String> wanted = options.columns();
    Columns positions = wanted.isEmpty() ? null : Columns.given(wanted, new TextRow(List.of(), 0));
    this.columns = positions != null ? positions : leadingColumns();
    if (!wanted.isEmpty() && positions == null) {
      findHeaderWith(wanted, source);
      takeWeights();
      return;
    }
    if (options.header() != Header.NO && !findUsualHeader()) {
      skipTitles(options.header() == Header.YES);
    }
    List<TextRow> body = sample.subList(start, sample.size());
    if (positions == null
        && header != null
        && header.width() == bodyWidth - 1
        && MatrixLayout.isSequence(body.stream().map(row -> row.get(0)).toList())
        && body.stream().allMatch(row -> row.width() == bodyWidth)
        && body.size() > 1) {
      // pandas and R print an index, and no name above it.
      header =
          new TextRow(
              Stream.concat(Stream.of(""), header.fields().stream()).toList(), header.line());
    }
    if (positions == null && header != null) {
      chooseWeights(header);
      return;
    }
    if (positions == null && isUnweighted(body)) {
      columns = new Columns(columns.tail(), columns.head(), -1);
    }
    takeWeights();
  }

  Columns columns() {
    return columns;
  }

  EdgeWeights weights() {
    return weights;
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
   * Returns the first three columns, passing over empty ones before the ends and arrows between
   * them.
   */
  private Columns leadingColumns() {
    if (lateRows.stream()
        .allMatch(
            row ->
                row.width() > 2
                    && row.get(1).matches("<?[-=\u2013\u2014]{1,3}>?|[\u2192\u2194]"))) {
      return new Columns(0, 2, 3);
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
    return spacers ? new Columns(filled[0], filled[1], filled[1] + 1) : new Columns(0, 1, 2);
  }

  private static boolean isEmptyBefore(TextRow row, int[] ends) {
    // With two filled columns only, the gap between them may be a missing vertex.
    return (ends[1] == ends[0] + 1 || row.width() > ends[1] + 1)
        && IntStream.range(0, ends[1]).allMatch(c -> c == ends[0] || row.get(c).isEmpty());
  }

  private void chooseWeights(TextRow names) {
    Columns ends = Columns.endsUnder(names);
    for (int column = 0; column < names.width(); column++) {
      if (column != ends.tail() && column != ends.head()) {
        survey(column, names.get(column));
      }
    }
    weights.choose(List.of(), names.line());
    columns = new Columns(ends.tail(), ends.head(), weights.position());
  }

  private void takeWeights() {
    if (columns.weight() >= 0) {
      survey(columns.weight(), header == null ? "" : header.get(columns.weight()));
    }
    weights.take(columns.weight());
  }

  private void survey(int column, String name) {
    weights.addField(column, name);
    sample.subList(start, sample.size()).forEach(row -> weights.see(column, row.get(column)));
  }

  private boolean isUnweighted(List<TextRow> body) {
    // The first row may be counts with a third field.
    List<TextRow> edges = body.size() > 1 ? body.subList(1, body.size()) : body;
    return edges.stream().allMatch(row -> row.width() <= columns.weight());
  }

  private void findHeaderWith(List<String> wanted, Source source) {
    for (TextRow row : sample) {
      start++;
      Columns found = Columns.given(wanted, row);
      if (found != null) {
        header = row;
        columns = found;
        return;
      }
    }
    throw source.error("no header has the columns " + String.join(", ", wanted));
  }

  private boolean findUsualHeader() {
    for (int i = 0; i < Math.min(MOST_TITLES, sample.size()); i++) {
      TextRow row = sample.get(i);
      boolean words = row.fields().stream().noneMatch(Numbers::isNumber);
      if (words && Columns.namesBothEnds(row) && !endsRecur(i, Columns.endsUnder(row))) {
        header = row;
        start = i + 1;
        return true;
      }
      if (row.width() >= bodyWidth && (hasNumberedEnds(row) || endsRecur(i, columns))) {
        break;
      }
    }
    return false;
  }

  private void skipTitles(boolean headerExpected) {
    while (start < sample.size() - 1 && start < MOST_TITLES && isTitle(start)) {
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
    if (hasNumberedEnds(row) || endsInDict(row) || isCounts(row) || endsRecur(index, columns)) {
      return false;
    }
    if (2 * lateRows.stream().filter(this::hasWeight).count() > lateRows.size()) {
      return !hasWeight(row) || row.width() != bodyWidth;
    }
    boolean words =
        !Numbers.isWhole(row.get(columns.tail())) && !Numbers.isWhole(row.get(columns.head()));
    return row.width() != bodyWidth || (words && isNumbered());
  }

  private static boolean endsInDict(TextRow row) {
    return row.fields().stream().skip(2).anyMatch(field -> field.startsWith("{"))
        && row.get(row.width() - 1).endsWith("}");
  }

  private boolean hasNumberedEnds(TextRow row) {
    return Numbers.isWhole(row.get(columns.tail())) && Numbers.isWhole(row.get(columns.head()));
  }

  private boolean hasWeight(TextRow row) {
    String weight = columns.weight() < 0 ? "" : row.get(columns.weight());
    return Numbers.isNumber(weight) || weight.startsWith("{");
  }

  /** Returns whether a word in a row's end columns is a vertex in a different, later edge. */
  private boolean endsRecur(int index, Columns ends) {
    TextRow row = sample.get(index);
    List<String> words =
        List.of(row.get(ends.tail()), row.get(ends.head())).stream()
            .filter(word -> !word.isEmpty() && !Numbers.isWhole(word))
            .toList();
    return sample.subList(index + 1, sample.size()).stream()
        .filter(later -> later.width() == bodyWidth && !later.fields().equals(row.fields()))
        .filter(later -> !Columns.namesBothEnds(later) || hasWeight(later) || bodyWidth == 2)
        .anyMatch(
            later ->
                words.contains(later.get(ends.tail())) || words.contains(later.get(ends.head())));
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
