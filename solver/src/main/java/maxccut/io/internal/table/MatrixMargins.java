package maxccut.io.internal.table;

import static java.util.Objects.requireNonNull;
import static maxccut.io.internal.text.Wording.quote;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;
import maxccut.io.internal.text.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a labeled matrix out of what people put around it: totals, remarks, and marks on the
 * diagonal. A row or column with numbers goes only if its label or its sums show that it is no
 * vertex.
 */
final class MatrixMargins {
  /** Runs through the file's rows below the labels. */
  @FunctionalInterface
  interface RowVisit {
    void forEach(Consumer<TextRow> visitor) throws IOException;
  }

  private static final Predicate<String> SUMMARY =
      SheetHabits.TOTAL.or(
          Columns.named("(row|col|column)(sum|total)s?|totals?(row|col|column)|mean|average"));

  /** These name no vertex if they stand on one side only. */
  private static final Predicate<String> ONE_SIDED_SUMMARY =
      SUMMARY.or(
          Columns.named("all|avg|(weighted|in|out)?degree|strength|count|unnamed0|index|id|no|nr"));

  private static final Predicate<String> REMARK =
      Columns.named("(note|remark|comment|info|description)s?");

  /** A row or a column of the table. */
  private static final class Stripe {
    final String label;
    final long line;
    long numbers;
    long words;

    /** The stripe of the other direction with the same label. */
    @Nullable Stripe twin;

    /** The sum of its cells under the vertices, and of their absolute values. */
    double sum;

    double size;
    boolean addsUp = true;
    boolean vertex;

    Stripe(String label, long line) {
      this.label = label;
      this.line = line;
    }

    boolean isRemark() {
      if (twin != null) {
        return REMARK.test(label) && words > 0 && numbers + twin.numbers == 0;
      }
      return words > numbers || (label.isEmpty() ? numbers == 0 : REMARK.test(label));
    }
  }

  private final Source source;
  private final MatrixLabels labels;
  private final boolean semicolons;
  private final RowVisit visit;
  private final List<Stripe> columns = new ArrayList<>();
  private final Map<Long, Stripe> rows = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private boolean marked;
  private boolean repeated;

  MatrixMargins(Source source, MatrixLabels labels, boolean semicolons, RowVisit visit) {
    this.semicolons = semicolons;
    this.source = source;
    this.labels = labels;
    this.visit = visit;
  }

  /**
   * Looks through the file, and returns whether it has anything to cut away or to match.
   *
   * @param chosen whether the user said that it is a matrix, in which a vertex may be called Total
   */
  boolean survey(boolean chosen) throws IOException {
    Map<String, Integer> columnOf = labels.columns();
    widen(labels.header().width());
    visit.forEach(row -> count(row, columnOf));
    if (repeated || countUpOnBothSides()) {
      return false;
    }
    List<Stripe> all =
        Stream.concat(rows.values().stream(), columns.stream().skip(labels.labelColumn() + 1L))
            .toList();
    all.forEach(
        stripe ->
            stripe.vertex =
                stripe.twin != null
                    && !mayBeTotal(stripe.label)
                    && !(stripe.isRemark() && stripe.twin.isRemark()));
    if (all.stream().anyMatch(stripe -> !stripe.vertex && stripe.numbers > 0)) {
      visit.forEach(this::sum);
      visit.forEach(this::compare);
    }
    rows.values().forEach(row -> judge(row, "row", chosen));
    columns.stream()
        .skip(labels.labelColumn() + 1L)
        .forEach(column -> judge(column, "column", chosen));
    boolean respelled =
        all.stream()
            .anyMatch(stripe -> stripe.twin != null && !stripe.twin.label.equals(stripe.label));
    if (respelled) {
      notes.add("labels matched without regard to letter case and punctuation");
    }
    if (labels.labelColumn() > 0) {
      notes.add("the columns before the labels skipped");
    }
    return marked || !notes.isEmpty() || rows.values().stream().anyMatch(row -> !row.vertex);
  }

  List<String> notes() {
    return notes;
  }

  /** Returns the labels and the rows of the vertices, out of the rows below the labels. */
  SquareMatrix.RowSupply trim(SquareMatrix.RowSupply below) {
    int[] kept =
        IntStream.range(0, columns.size()).filter(column -> columns.get(column).vertex).toArray();
    List<String> names = new ArrayList<>(List.of(""));
    Arrays.stream(kept)
        .forEach(column -> names.add(requireNonNull(columns.get(column).twin).label));
    Deque<TextRow> header = new ArrayDeque<>(List.of(new TextRow(names, labels.header().line())));
    return () -> {
      for (TextRow row = header.isEmpty() ? below.next() : null; row != null; row = below.next()) {
        if (stripeOf(row).vertex) {
          return trimmed(row, kept);
        }
      }
      return header.poll();
    };
  }

  private TextRow trimmed(TextRow row, int[] kept) {
    Stripe own = stripeOf(row);
    List<String> cells = new ArrayList<>(List.of(own.label));
    for (int i = 0; i < kept.length && kept[i] < row.width(); i++) {
      String cell = row.get(kept[i]);
      boolean word = isWord(cell);
      if (word && !columns.get(kept[i]).equals(own.twin)) {
        throw source.error(
            row.line(),
            "in this labeled matrix, the cell %s under %s is no number"
                .formatted(quote(cell), quote(columns.get(kept[i]).label)));
      }
      cells.add(word ? "" : cell);
    }
    return new TextRow(cells, row.line());
  }

  private void count(TextRow row, Map<String, Integer> columnOf) {
    Stripe own = new Stripe(row.get(labels.labelColumn()), row.line());
    rows.put(row.line(), own);
    widen(row.width());
    int diagonal = columnOf.getOrDefault(labels.key(own.label), -1);
    if (diagonal >= 0 && !(columns.get(diagonal).twin != null && mayBeTotal(own.label))) {
      own.twin = columns.get(diagonal);
      repeated |= own.twin.twin != null;
      own.twin.twin = own;
    }
    for (int column = labels.labelColumn() + 1; column < row.width(); column++) {
      if (MatrixLayout.isEntry(row.get(column))) {
        own.numbers++;
        columns.get(column).numbers++;
      } else if (!MatrixLayout.isBlank(row.get(column))) {
        own.words++;
        columns.get(column).words++;
        marked |= diagonal >= 0;
      }
    }
  }

  /** Rows from 1 may stand under columns from 0. */
  private boolean countUpOnBothSides() {
    List<String> above =
        columns.stream()
            .skip(1)
            .map(column -> column.label)
            .filter(label -> !label.isEmpty())
            .toList();
    List<String> before =
        rows.values().stream().map(row -> row.label).filter(label -> !label.isEmpty()).toList();
    return above.size() == before.size()
        && !above.equals(before)
        && MatrixLayout.isSequence(above)
        && MatrixLayout.isSequence(before);
  }

  private void sum(TextRow row) {
    Stripe own = stripeOf(row);
    for (int column = 0; column < row.width() && own.vertex; column++) {
      if (columns.get(column).vertex) {
        double value = valueOf(row.get(column));
        for (Stripe stripe : List.of(own, columns.get(column))) {
          stripe.sum += value;
          stripe.size += Math.abs(value);
        }
      }
    }
  }

  /** Totals may have been rounded for print. */
  private void compare(TextRow row) {
    Stripe own = stripeOf(row);
    for (int position = labels.labelColumn() + 1; position < columns.size(); position++) {
      Stripe column = columns.get(position);
      if (own.vertex != column.vertex) {
        Stripe summed = own.vertex ? own : column;
        (own.vertex ? column : own).addsUp &=
            Math.abs(valueOf(row.get(position)) - summed.sum) <= 0.01 * summed.size;
      }
    }
  }

  private void judge(Stripe stripe, String noun, boolean chosen) {
    boolean empty = stripe.numbers + stripe.words == 0;
    boolean footnote = empty && noun.equals("row") && stripe.twin == null;
    if (stripe.vertex || (empty && stripe.label.isEmpty())) {
      return;
    }
    boolean sums =
        stripe.numbers > 0 && stripe.addsUp && (stripe.twin == null || stripe.twin.addsUp);
    if (sums
        || footnote
        || stripe.isRemark()
        || (stripe.twin == null && ONE_SIDED_SUMMARY.test(stripe.label))) {
      String name =
          stripe.label.isEmpty()
              ? "a " + noun + " without a label"
              : noun + " " + quote(stripe.label);
      if (notes.size() < 6) {
        notes.add(name + " skipped");
      }
    } else if (stripe.twin == null) {
      throw source.error(
          stripe.line,
          "this looks like a labeled matrix, but the %s %s has no %s%s"
              .formatted(
                  noun,
                  quote(stripe.label),
                  noun.equals("row") ? "column" : "row",
                  noun.equals("row") ? "" : "; is the file truncated?"));
    } else if (chosen || !SUMMARY.test(stripe.label)) {
      stripe.vertex = true;
    } else {
      throw source.error(
          stripe.line,
          "the row and column %s are not the sums of the others; remove them, or pass --format matrix if they are a vertex"
              .formatted(quote(stripe.label)));
    }
  }

  /** pandas calls its totals All. */
  static boolean mayBeTotal(String label) {
    return SUMMARY.test(label) || label.equalsIgnoreCase("all");
  }

  private void widen(int width) {
    while (columns.size() < width) {
      columns.add(new Stripe(labels.header().get(columns.size()), labels.header().line()));
    }
  }

  private Stripe stripeOf(TextRow row) {
    return requireNonNull(rows.get(row.line()));
  }

  private static boolean isWord(String cell) {
    return !MatrixLayout.isEntry(cell) && !MatrixLayout.isBlank(cell);
  }

  /** Only to tell totals, so a doubtful mark is taken as is usual with the delimiter. */
  private double valueOf(String cell) {
    if (cell.isEmpty() || Numbers.small(cell) >= 0) {
      return Math.max(0, Numbers.small(cell));
    }
    String text = Numbers.unwrapped(cell).replace('\u2212', '-').replaceAll("[\\h'\u2019]", "");
    boolean grouped =
        text.matches(semicolons ? "-?[1-9]\\d{0,2}(\\.\\d{3})+" : "-?[1-9]\\d{0,2}(,\\d{3})+");
    boolean decimalComma = grouped ? semicolons : text.lastIndexOf(',') > text.lastIndexOf('.');
    try {
      return Double.parseDouble(
          decimalComma ? text.replace(".", "").replace(',', '.') : text.replace(",", ""));
    } catch (NumberFormatException e) {
      return cell.equalsIgnoreCase("true") ? 1 : 0;
    }
  }
}
