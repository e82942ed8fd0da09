package maxccut.bench;

import static maxccut.bench.CsvRows.cell;
import static maxccut.bench.CsvRows.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** Sets the rows of {@code results/bounds.csv} against published bounds and known values. */
final class BoundSummary {
  private static final Path PAPER = Path.of("data", "paper-results.csv");
  private static final Path LITERATURE = Path.of("data", "literature.csv");
  private static final Path BEST = Path.of("results", "best", "index.csv");

  private final List<Map<String, String>> rows;
  private final Map<String, Double> bounds;

  BoundSummary(List<Map<String, String>> rows) {
    this.rows = rows;
    bounds = largest(rows, "bound");
  }

  void print() throws IOException {
    Map<String, Double> paperBounds = largest(read(PAPER), "ub");
    Map<String, Double> paperValues = largest(read(PAPER), "moh", "ls", "ilp");
    Map<String, Double> ours = Files.exists(BEST) ? largest(read(BEST), "value") : Map.of();
    Map<String, Double> known = new HashMap<>(paperValues);
    ours.forEach((key, value) -> known.merge(key, value, Math::max));
    largest(read(LITERATURE), "value").forEach((key, value) -> known.merge(key, value, Math::max));

    Table.start("The bounds in results/bounds.csv", "Measure", "Result");
    Table.row("Instances, each with a checked certificate", rows.size());
    Table.row("Below the paper's bound", where(key -> excess(key, paperBounds) < 0).size());
    Table.row("Equal to it", where(key -> excess(key, paperBounds) == 0).size());
    Table.row("Above it", listed(where(key -> excess(key, paperBounds) > 0)));
    Table.row("Mean gap to the paper's best values", meanGap(bounds, paperValues));
    Table.row("The same for the paper's bounds", meanGap(paperBounds, paperValues));
    Table.row("Mean gap to results/best", meanGap(bounds, ours));
    Table.row(
        "Colorings in results/best proved optimal", where(key -> excess(key, ours) == 0).size());
    Table.row("Known values proved optimal", where(key -> excess(key, known) == 0).size());
    Table.row(
        "Of these, left open by the paper",
        listed(
            where(
                key ->
                    excess(key, known) == 0
                        && paperValues.getOrDefault(key, 0.0)
                            < paperBounds.getOrDefault(key, 0.0))));
    Table.row("Below a known value", listed(where(key -> excess(key, known) < 0)));
    Table.row(
        "Converged before the limit",
        rows.stream().filter(row -> cell(row, "status").equals("COMPLETED")).count());
    double[] seconds =
        largest(rows, "cpuSeconds").values().stream().mapToDouble(s -> s).sorted().toArray();
    if (seconds.length > 0) {
      Table.row(
          "Median and longest run, in CPU time",
          String.format(
              Locale.ROOT,
              "%.1f s, %.1f s",
              seconds[seconds.length / 2],
              seconds[seconds.length - 1]));
      Table.row("Longest check", String.format(Locale.ROOT, "%.1f s", maximum("checkSeconds")));
      Table.row(
          "Largest certificate",
          String.format(Locale.ROOT, "%.1f MB", maximum("certificateBytes") / 1e6));
    }
  }

  void compareWithEstimates(Path file) throws IOException {
    Map<String, Double> estimates = largest(read(file), "estimate");
    double[] ratios = ratios(largest(rows, "boundIn10s"), estimates);
    double worst = Arrays.stream(ratios).max().orElse(Double.NaN);
    Table.row(
        "Most above the plain relaxation in 10 s",
        String.format(Locale.ROOT, "%.3f%% over %d instances", 100 * (worst - 1), ratios.length));
  }

  /** Returns NaN, which fails every comparison, if the others lack the instance. */
  private double excess(String key, Map<String, Double> others) {
    return bounds.getOrDefault(key, Double.NaN) - others.getOrDefault(key, Double.NaN);
  }

  private List<String> where(Predicate<String> condition) {
    return bounds.keySet().stream().filter(condition).toList();
  }

  private double maximum(String column) {
    return largest(rows, column).values().stream().reduce(0.0, Math::max);
  }

  private static String meanGap(Map<String, Double> bounds, Map<String, Double> values) {
    double[] ratios = ratios(bounds, values);
    double mean = Arrays.stream(ratios).average().orElse(Double.NaN);
    return ratios.length == 0
        ? "no values"
        : String.format(Locale.ROOT, "%.2f%% over %d instances", 100 * (mean - 1), ratios.length);
  }

  private static double[] ratios(Map<String, Double> above, Map<String, Double> below) {
    return above.entrySet().stream()
        .mapToDouble(entry -> entry.getValue() / below.getOrDefault(entry.getKey(), Double.NaN))
        .filter(Double::isFinite)
        .toArray();
  }

  /** Returns for each instance the largest number in the given columns. */
  private static Map<String, Double> largest(List<Map<String, String>> table, String... columns) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (Map<String, String> row : table) {
      for (String column : columns) {
        if (!cell(row, column).isEmpty()) {
          numbers.merge(key(row), Double.valueOf(cell(row, column)), Math::max);
        }
      }
    }
    return numbers;
  }

  static String key(Map<String, String> row) {
    return key(cell(row, "graph"), Integer.parseInt(cell(row, "c")));
  }

  static String key(String graph, int c) {
    return graph + "-c" + c;
  }

  private static String listed(List<String> keys) {
    return keys.isEmpty() ? "0" : keys.size() + ": " + String.join(", ", keys);
  }
}
