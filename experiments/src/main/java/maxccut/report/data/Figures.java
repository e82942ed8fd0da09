package maxccut.report.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Median;
import org.jspecify.annotations.Nullable;

/** Averages, and how reports print them. */
public final class Figures {
  private Figures() {}

  /** Returns the middle one of some numbers, or NaN if there are none. */
  public static double median(DoubleStream numbers) {
    return Median.withDefaults().evaluate(numbers.toArray());
  }

  /** Returns the median radius of a climb, without the results that it proved optimal. */
  public static double medianRadius(List<Row> rows, RunKind climb) {
    return median(
        rows.stream()
            .map(row -> row.openRadius(climb))
            .filter(Objects::nonNull)
            .mapToDouble(Integer::doubleValue));
  }

  /** Returns a number with at most so many digits that count, or a question mark for NaN. */
  public static String rounded(double number, int digits) {
    return Double.isNaN(number)
        ? "?"
        : plain(new BigDecimal(number).round(new MathContext(digits)));
  }

  /** Returns a count, which is a fraction if it adds up means over seeds. */
  public static String count(double count) {
    return plain(new BigDecimal(count).setScale(1, RoundingMode.HALF_EVEN));
  }

  /** Returns a number of things, such as "1 run" or "2 runs". */
  public static String counted(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  /** Returns a p-value. Near 5% it has the digits that it takes to tell the side. */
  public static String p(double p) {
    if (p < 0.001) {
      return "< 0.001";
    }
    return rounded(p, Math.abs(p - 0.05) < 0.001 ? 4 : 2);
  }

  /** Returns what follows "p" in a sentence, such as "= 0.02". */
  public static String pRelation(double p) {
    return p(p).startsWith("<") ? p(p) : "= " + p(p);
  }

  /** Returns a number with a fixed count of decimals, or a question mark for NaN. */
  public static String fixed(double number, int decimals) {
    return Double.isNaN(number)
        ? "?"
        : new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** Returns a value without exponent or trailing zeros, and nothing for a missing one. */
  public static String plain(@Nullable BigDecimal number) {
    return number == null ? "" : number.stripTrailingZeros().toPlainString();
  }

  /** Returns "a, b and c". */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
