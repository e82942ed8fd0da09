package maxccut.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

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

    System.out.println("| Measure | Result |\n|---|---|");
    line("Instances, each with a checked certificate", rows.size());
    line("Below the paper's bound", where(key -> excess(key, paperBounds) < 0).size());
    line("Equal to it", where(key -> excess(key, paperBounds) == 0).size());
    line("Above it", listed(where(key -> excess(key, paperBounds) > 0)));
    line("Mean gap to the paper's best values", meanGap(bounds, paperValues));
    line("The same for the paper's bounds", meanGap(paperBounds, paperValues));
    line("Mean gap to results/best", meanGap(bounds, ours));
    line("Colorings in results/best proved optimal", where(key -> excess(key, ours) == 0).size());
    line("Known values proved optimal", where(key -> excess(key, known) == 0).size());
    line(
        "Of these, left open by the paper",
        listed(
            where(
                key ->
                    excess(key, known) == 0
                        && paperValues.getOrDefault(key, 0.0)
                            < paperBounds.getOrDefault(key, 0.0))));
    line("Below a known value", listed(where(key -> excess(key, known) < 0)));
    line(
        "Converged before the limit",
        rows.stream().filter(row -> cell(row, "status").equals("COMPLETED")).count());
    double[] seconds =
        largest(rows, "cpuSeconds").values().stream().mapToDouble(s -> s).sorted().toArray();
    if (seconds.length > 0) {
      line(
          "Median and longest run, in CPU time",
          String.format(
              Locale.ROOT,
              "%.1f s, %.1f s",
              seconds[seconds.length / 2],
              seconds[seconds.length - 1]));
      line("Longest check", String.format(Locale.ROOT, "%.1f s", maximum("checkSeconds")));
      line(
          "Largest certificate",
          String.format(Locale.ROOT, "%.1f MB", maximum("certificateBytes") / 1e6));
    }
  }

  void compareWithEstimates(Path file) throws IOException {
    Map<String, Double> estimates = largest(read(file), "estimate");
    double[] ratios = ratios(largest(rows, "boundIn10s"), estimates);
    double worst = Arrays.stream(ratios).max().orElse(Double.NaN);
    line(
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

  static List<Map<String, String>> read(Path file) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = format.parse(Files.newBufferedReader(file))) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  static String cell(Map<String, String> row, String column) {
    return Objects.requireNonNull(row.get(column), column);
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

  private static void line(String measure, Object result) {
    System.out.println("| " + measure + " | " + result + " |");
  }
}
