package maxccut.io.internal.table;

import static java.util.Objects.requireNonNull;
import static maxccut.io.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.GraphFormat;
import maxccut.io.ReadFlag;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import maxccut.io.internal.text.WeightParser;
import org.jspecify.annotations.Nullable;

/**
 * Reads a matrix with labels on both sides. A row or a column is a vertex if it has a counterpart.
 * One with numbers is left out only if its label or its sums show that it is none.
 */
final class LabeledMatrix {
  private static final Predicate<String> SUMMARY =
      SheetHabits.TOTAL.or(
          Columns.named("(row|col|column)(sum|total)s?|totals?(row|col|column)|mean|average"));

  /** These name no vertex if they stand on one side only. pandas calls its totals All. */
  private static final Predicate<String> ONE_SIDED_SUMMARY =
      SUMMARY.or(
          Columns.named(
              "all|avg|(weighted|in|out)?degree|strength|count|unnamed0|index|id|no|nr|(note|remark|comment|info|description)s?"));

  /** A row or a column. */
  private static final class Stripe {
    final String label;
    final long line;
    long numbers;
    long words;
    @Nullable Stripe twin;
    boolean vertex;

    /** A row's length, and whether a spreadsheet may have left out empty cells at its end. */
    int width;

    boolean mayBeCut;

    /** The sum of its cells under the vertices, and of their absolute values. */
    double sum;

    double size;

    /** How many vertices have their sum in it. */
    long sums;

    Stripe(String label, long line) {
      this.label = label;
      this.line = line;
    }
  }

  private record WordCell(Stripe row, Stripe column, String text) {}

  private final CellTable table;
  private final Source source;
  private final MatrixHead head;
  private final EdgeList entries;
  private final WeightParser numbers;
  private final List<Stripe> rows = new ArrayList<>();
  private final List<Stripe> columns = new ArrayList<>();
  private final List<WordCell> words = new ArrayList<>();

  LabeledMatrix(MatrixHead head) {
    this.table = head.table();
    this.source = table.source;
    this.head = head;
    this.entries = table.entriesBelow(head.index());
    this.numbers = new WeightParser(source, table.delimiter == ';');
  }

  Listing read() {
    List<TextRow> body =
        table.sample.stream().skip(head.index() + 1L).filter(TextRow::isFilled).toList();
    boolean upper = head.isUpperTriangle(body);
    ToIntBiFunction<TextRow, Integer> twins = head.twins();
    column(head.labels().width() - 1);
    table.forEach(
        head.index() + 1,
        row -> {
          if (row.isFilled()) {
            add(row, twins.applyAsInt(row, rows.size()), upper ? rows.size() : 0);
          }
        });
    numbers.finish();
    List<Stripe> stripes = Stream.concat(rows.stream(), columns.stream().skip(1)).toList();
    for (Stripe stripe : stripes) {
      stripe.vertex =
          stripe.twin != null
              && !mayBeTotal(stripe)
              && !(stripe.words > 0
                  && stripe.numbers + stripe.twin.numbers == 0
                  && ONE_SIDED_SUMMARY.test(stripe.label))
              && !(stripe.twin.words > 0
                  && stripe.numbers + stripe.twin.numbers == 0
                  && ONE_SIDED_SUMMARY.test(stripe.label));
    }
    long vertices = rows.stream().filter(row -> row.vertex).count();
    if (stripes.stream().anyMatch(stripe -> !stripe.vertex && stripe.numbers > 0)) {
      findSums();
    }
    rows.forEach(row -> judge(row, "row", vertices));
    stripes
        .subList(rows.size(), stripes.size())
        .forEach(column -> judge(column, "column", vertices));
    checkCells();
    List<Stripe> kept = columns.stream().filter(column -> column.vertex).toList();
    Map<Stripe, Integer> positions = new HashMap<>();
    kept.forEach(column -> positions.put(column, positions.size()));
    entries.removeIf(
        e -> !rows.get(entries.tail(e)).vertex || !columns.get(entries.head(e)).vertex);
    int[] ofRow = rows.stream().mapToInt(row -> positions.getOrDefault(row.twin, -1)).toArray();
    int[] ofColumn =
        columns.stream().mapToInt(column -> positions.getOrDefault(column, -1)).toArray();
    entries.mapEnds(i -> ofRow[i], j -> ofColumn[j]);
    return table.labeled(
        kept.stream().map(column -> requireNonNull(column.twin).label).toList(), entries);
  }

  private void add(TextRow row, int diagonal, int shift) {
    Stripe own = new Stripe(row.get(0), row.line());
    if (diagonal >= 0 && column(diagonal).twin == null) {
      own.twin = column(diagonal);
      own.twin.twin = own;
    } else if (diagonal >= 0 && !mayBeTotal(own)) {
      throw source.error(row.line(), "this matrix has two rows called " + quote(own.label));
    }
    for (int field = 1; field < row.width(); field++) {
      String cell = row.get(field);
      Stripe column = column(field + shift);
      if (CellTable.isEntry(cell)) {
        own.numbers++;
        column.numbers++;
        CellTable.addCell(entries, rows.size(), field + shift, cell, numbers, row.line());
      } else if (!CellTable.isBlank(cell) && field + shift != diagonal) {
        own.words++;
        column.words++;
        words.add(new WordCell(own, column, cell));
      } else if (!CellTable.isBlank(cell)) {
        own.words++;
      }
    }
    rows.add(own);
    own.width = row.width() + shift;
    own.mayBeCut = row.fields().contains("");
  }

  private Stripe column(int position) {
    while (columns.size() <= position) {
      columns.add(new Stripe(head.labels().get(columns.size()), head.labels().line()));
    }
    return columns.get(position);
  }

  /**
   * Counts for each margin the vertices whose sum it has. Totals may have been rounded for print.
   */
  private void findSums() {
    Map<List<Stripe>, Double> margins = new HashMap<>();
    for (int e = 0; e < entries.size(); e++) {
      List<Stripe> cell = List.of(rows.get(entries.tail(e)), columns.get(entries.head(e)));
      double value = entries.weight(e).doubleValue();
      if (cell.get(0).vertex && cell.get(1).vertex) {
        for (Stripe stripe : cell) {
          stripe.sum += value;
          stripe.size += Math.abs(value);
        }
      } else {
        margins.put(cell, value);
      }
    }
    for (Stripe row : rows) {
      for (Stripe column : columns) {
        Stripe summed = row.vertex ? row : column;
        if (row.vertex != column.vertex
            && Math.abs(margins.getOrDefault(List.of(row, column), 0.0) - summed.sum)
                <= 0.01 * summed.size) {
          (row.vertex ? column : row).sums++;
        }
      }
    }
  }

  private void judge(Stripe stripe, String noun, long vertices) {
    boolean empty = stripe.numbers + stripe.words == 0;
    if (stripe.vertex || (empty && stripe.label.isEmpty())) {
      return;
    }
    Stripe twin = stripe.twin;
    boolean sums =
        stripe.numbers > 0 && stripe.sums == vertices && (twin == null || twin.sums == vertices);
    boolean remark =
        twin == null
            ? stripe.words > stripe.numbers
                || (empty && noun.equals("row"))
                || ONE_SIDED_SUMMARY.test(stripe.label)
            : !mayBeTotal(stripe);
    if (sums || remark) {
      entries.note(noun + " " + quote(stripe.label) + " skipped");
    } else if (twin == null) {
      throw source
          .error(
              stripe.line,
              "this looks like a labeled matrix, but the %s %s has no counterpart; the file may be truncated, or have rows and columns of different kinds"
                  .formatted(noun, quote(stripe.label)))
          .or(ReadFlag.FORMAT, "matrix")
          .and(ReadFlag.BIPARTITE, "yes");
    } else if (source.options().format() == GraphFormat.MATRIX || !SUMMARY.test(stripe.label)) {
      stripe.vertex = true;
    } else {
      throw source
          .error(
              stripe.line,
              "the row and column "
                  + quote(stripe.label)
                  + " are not the sums of the others; remove them, unless they are a vertex")
          .or(ReadFlag.FORMAT, "matrix");
    }
  }

  /**
   * Each cell between two vertices is a number or a blank. Only a lower triangle has short rows.
   */
  private void checkCells() {
    for (WordCell cell : words) {
      if (cell.row.vertex && cell.column.vertex) {
        throw source.error(
            cell.row.line,
            "in this labeled matrix, the cell %s under %s is no number"
                .formatted(quote(cell.text), quote(cell.column.label)));
      }
    }
    int full =
        1
            + IntStream.range(0, columns.size())
                .filter(j -> columns.get(j).vertex)
                .max()
                .orElseThrow();
    List<Stripe> own = rows.stream().filter(row -> row.vertex).toList();
    boolean lower = IntStream.range(0, own.size()).allMatch(i -> own.get(i).width == 2 + i);
    for (Stripe row : own) {
      if (!lower && !row.mayBeCut && row.width < full) {
        throw source.error(row.line, "this row of a labeled matrix lacks cells");
      }
    }
  }

  private static boolean mayBeTotal(Stripe stripe) {
    return SUMMARY.test(stripe.label) || stripe.label.equalsIgnoreCase("all");
  }
}
