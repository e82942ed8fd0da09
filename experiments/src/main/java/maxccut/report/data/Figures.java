package maxccut.report.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Averages, and how reports print them. */
public final class Figures {
  private Figures() {}

  /** Returns the middle one of some numbers, or NaN if there are none. */
  public static double median(DoubleStream numbers) {
    return new Median().evaluate(numbers.toArray());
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
        : ResultsFile.text(new BigDecimal(number).round(new MathContext(digits)));
  }

  /** Returns a number with a fixed count of decimals, or a question mark for NaN. */
  public static String fixed(double number, int decimals) {
    return Double.isNaN(number)
        ? "?"
        : new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }
}
