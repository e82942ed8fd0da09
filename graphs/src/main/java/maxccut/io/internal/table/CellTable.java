package maxccut.io.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import maxccut.io.GraphFormat;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.edges.VertexTable;
import maxccut.io.internal.text.Fields;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Remark;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.TextRows;
import maxccut.io.internal.text.WeightParser;

/** Rows that may be a matrix, from a file or an array. They keep their empty cells. */
final class CellTable {
  /** So many rows may be titles. */
  static final int MOST_TITLES = 30;

  private static final Pattern R_COLUMN = Pattern.compile("\\[,1]|^\\s*\\[1,]");
  private static final Pattern NO_ENTRY =
      Pattern.compile(
          "(?i)|[-.\u00b7\u22c5\u2013\u2014]|false|nan|na|#?n/a|n\\.a\\.?|<na>|null|none");

  final Source source;
  final char delimiter;

  /** The first rows. */
  final List<TextRow> sample;

  /** Whether those are all. */
  final boolean complete;

  final List<Remark> comments = new ArrayList<>();

  /** The column that is moved to the front. */
  private final int front;

  /** Takes the rows of an array. */
  CellTable(Source source, List<TextRow> rows) {
    this.source = source;
    this.delimiter = Fields.BLANKS;
    this.front = 0;
    this.sample = rows;
    this.complete = true;
  }

  CellTable(Source source) {
    List<String> lines = source.sample();
    boolean printedByR = lines.stream().limit(3).anyMatch(line -> R_COLUMN.matcher(line).find());
    this.source = source;
    this.front = 0;
    this.delimiter = printedByR ? Fields.BLANKS : Fields.detectDelimiter(lines);
    try (TextRows rows = open()) {
      rows.onComment((text, line) -> comments.add(new Remark(text, line, true)));
      this.sample = rows.take(TextRows.SAMPLE_SIZE).stream().map(this::cells).toList();
    }
    this.complete = sample.size() < TextRows.SAMPLE_SIZE;
  }

  /** Moves a column to the front. */
  CellTable(CellTable table, int column) {
    this.source = table.source;
    this.delimiter = table.delimiter;
    this.front = column;
    this.sample = table.sample.stream().map(this::reordered).toList();
    this.complete = table.complete;
    comments.addAll(table.comments);
  }

  private TextRow reordered(TextRow row) {
    if (front == 0 || row.width() <= front) {
      return row;
    }
    List<String> fields = new ArrayList<>(row.fields());
    fields.add(0, fields.remove(front));
    return new TextRow(fields, row.line());
  }

  /** Visits the rows from a position on. */
  void forEach(int start, Consumer<TextRow> visitor) {
    if (complete) {
      sample.subList(start, sample.size()).forEach(visitor);
      return;
    }
    try (TextRows rows = open()) {
      rows.take(start);
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        visitor.accept(reordered(cells(row)));
      }
    }
  }

  /** Returns a list for the entries, which knows the comments and the titles above a row. */
  EdgeList entriesBelow(int start) {
    EdgeList entries = new EdgeList();
    comments.forEach(entries::remark);
    entries.skipTitles(sample.subList(0, start).stream().filter(TextRow::isFilled).toList());
    return entries;
  }

  /** Adds a cell that is a number or a blank, unless it is 0. */
  static void addCell(
      EdgeList entries, int row, int column, String cell, WeightParser numbers, long line) {
    if (!cell.equals("0") && (Numbers.small(cell) > 0 || !isBlank(cell))) {
      BigDecimal weight =
          cell.equalsIgnoreCase("true") ? BigDecimal.ONE : numbers.parse(cell, line);
      if (weight.signum() != 0) {
        entries.add(row, column, weight);
      }
    }
  }

  /** Names the vertices of entries that have them by their positions among these labels. */
  Listing labeled(List<String> labels, EdgeList entries) {
    if (labels.get(0).startsWith("[")) {
      return new Listing(GraphFormat.MATRIX, VertexNames.range(1, labels.size()), entries);
    }
    VertexTable table = new VertexTable(source, true);
    int[] codes = labels.stream().mapToInt(table::code).toArray();
    entries.mapEnds(index -> codes[index]);
    VertexNames names = table.number(codes, entries);
    if (names.count() < Set.copyOf(labels).size()) {
      throw source
          .error("two labels of the matrix differ only in spaces or accents")
          .or(ReadFlag.NAMES, "text");
    }
    return new Listing(GraphFormat.MATRIX, names.declared(), entries);
  }

  private TextRows open() {
    TextRows rows = new TextRows(source, delimiter).withEmptyCells();
    // pandas prints the size below a table.
    rows.alsoSkip(line -> line.endsWith(" columns]"));
    return rows;
  }

  /** Leaves out the frame of a Markdown table. */
  private TextRow cells(TextRow row) {
    if (row.width() > 3 && (row.fields().contains("...") || row.fields().contains("\u2026"))) {
      throw source.error(
          row.line(),
          "'...' stands for entries that were not printed; save the whole table as CSV");
    }
    boolean framed =
        delimiter == '|'
            && row.width() > 2
            && row.get(0).isEmpty()
            && row.get(row.width() - 1).isEmpty();
    return framed ? new TextRow(row.fields().subList(1, row.width() - 1), row.line()) : row;
  }

  static boolean isBlank(String cell) {
    return NO_ENTRY.matcher(cell).matches();
  }

  static boolean isEntry(String cell) {
    return Numbers.small(cell) >= 0 || Numbers.isNumber(cell) || cell.equalsIgnoreCase("true");
  }

  static boolean isCell(String cell) {
    return isEntry(cell) || isBlank(cell);
  }

  static boolean isCells(TextRow row, int from) {
    return row.fields().stream().skip(from).allMatch(CellTable::isCell);
  }

  /** Returns whether labels count up from 0 or 1, as do V1, V2, … and R's [,1], [,2], …. */
  static boolean isSequence(List<String> labels) {
    IntUnaryOperator number =
        i -> Numbers.small(labels.get(i).replaceAll("^(V|X|Var|\\[,?)|,?]$", ""));
    int first = labels.isEmpty() ? -1 : number.applyAsInt(0);
    return (first == 0 || first == 1)
        && IntStream.range(0, labels.size()).allMatch(i -> number.applyAsInt(i) == first + i);
  }
}
