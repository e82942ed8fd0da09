package maxccut.bench.support;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Prints a Markdown table row by row, as the measurements come. */
public final class Table {
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  public Table(String title, String... columns) {
    System.out.println("\n" + title + "\n");
    row((Object[]) columns);
    System.out.println("|---" + "|--:".repeat(columns.length - 1) + "|");
  }

  /** Prints a row. A double gets three digits, or all those before the point. */
  public void row(@Nullable Object... cells) {
    rows.add(Arrays.asList(cells));
    System.out.println(Arrays.stream(cells).map(Table::text).collect(joining(" | ", "| ", " |")));
  }

  /** Prints a last row with the geometric means of some columns. */
  public void means(int... columns) {
    @Nullable Object[] cells = new Object[rows.get(0).size()];
    cells[0] = "Geometric mean";
    for (int column : columns) {
      cells[column] =
          geometricMean(
              rows.stream().skip(1).mapToDouble(row -> (Double) requireNonNull(row.get(column))));
    }
    row(cells);
  }

  public List<String> csv() {
    return rows.stream()
        .map(row -> CSVFormat.DEFAULT.format(row.stream().map(Table::text).toArray()))
        .toList();
  }

  public static double geometricMean(DoubleStream numbers) {
    return Math.exp(numbers.map(Math::log).average().orElse(Double.NaN));
  }

  /** Returns the middle one of some measurements. */
  public static double median(int repeats, IntToDoubleFunction measure) {
    return IntStream.range(0, repeats).mapToDouble(measure).sorted().toArray()[repeats / 2];
  }

  public static String text(@Nullable Object cell) {
    return cell instanceof Double number
        ? String.format(Locale.ROOT, number >= 999.5 ? "%.0f" : "%.3g", number)
        : Objects.toString(cell, "");
  }
}
