package maxccut.bench.support;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints Markdown tables row by row, as the measurements come. */
public final class Table {
  private Table() {}

  public static void start(String title, String... columns) {
    System.out.println("\n" + title + "\n");
    row((Object[]) columns);
    System.out.println("|---" + "|--:".repeat(columns.length - 1) + "|");
  }

  /** Prints a row. A double gets three digits, or all those before the point. */
  public static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double number ? digits(number) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  public static String digits(double number) {
    return String.format(Locale.ROOT, number >= 999.5 ? "%.0f" : "%.3g", number);
  }
}
