package maxccut.io.internal.table;

import java.math.BigDecimal;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.text.Columns;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.TextRow;

/** Recognizes the rows that people put around the data of a spreadsheet. */
final class SheetHabits {
  static final Predicate<String> TOTAL =
      Columns.named(
          "(grand|sub)?totals?(weights?)?|sum(me|a|ofweights)?|gesamt(summe)?|somme|\u03c3");
  private static final Pattern NO_VERTEX =
      Pattern.compile(
          "(?i)|[(\\[].*[)\\]]|[-\u2013\u2014]+|units?|ids?|names?|text|string|int|n/a");

  private SheetHabits() {}

  /** Returns whether the row under the header gives the columns' units. */
  static boolean isUnits(TextRow row, Columns columns, boolean numbered) {
    Predicate<String> noVertex =
        cell -> NO_VERTEX.matcher(cell).matches() || (numbered && cell.matches("\\D+"));
    return row.fields().stream()
            .noneMatch(cell -> Numbers.isNumber(cell) || cell.matches("[(\\[]\\s*\\d.*,.*"))
        && noVertex.test(row.get(columns.tail()))
        && noVertex.test(row.get(columns.head()));
  }

  /** Returns whether a row is labeled as a total. */
  static boolean saysTotal(TextRow row, Columns columns) {
    return TOTAL.test(row.get(columns.tail())) || TOTAL.test(row.get(columns.head()));
  }

  /** Returns whether a row has the sum of the weights, or is a total without a number. */
  static boolean addsUp(TextRow row, EdgeList edges, int column) {
    double sum =
        IntStream.range(0, edges.size())
            .mapToDouble(edge -> edges.weight(edge).doubleValue())
            .sum();
    String total =
        Numbers.unwrapped(row.get(column >= 0 && column < row.width() ? column : row.width() - 1))
            .replace('\u2212', '-');
    // Either mark may group the thousands, and a total may be rounded for print.
    return (!Numbers.isNumber(total) && saysTotal(row, new Columns(0, 1)))
        || Stream.of(total.replace(",", ""), total.replace(".", "").replace(',', '.'))
            .map(text -> text.replaceAll("[\\h'\u2019]", ""))
            .filter(text -> text.matches("[-+]?\\d{1,18}(\\.\\d{0,18})?"))
            .map(BigDecimal::new)
            .anyMatch(
                stated ->
                    Math.abs(stated.doubleValue() - sum)
                        <= 1e-9 * Math.abs(sum)
                            + (stated.scale() > 0 ? stated.ulp().doubleValue() / 2 : 0));
  }
}
