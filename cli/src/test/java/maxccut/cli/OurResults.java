package maxccut.cli;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import maxccut.report.Report;
import maxccut.report.tables.EngineTables;
import maxccut.run.store.RunFolder;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.text.StringSubstitutor;

/** Reads {@code results} for {@link FigureTables}. */
final class OurResults {
  static final Path ROOT = Path.of("..");
  static final String PAPER = "data/paper-results.csv";

  static final Map<String, Long> BEST = column("results/best/index.csv", "value");
  static final Map<String, Long> BOUNDS = column("results/recorded/results.csv", "bound");
  static final Map<String, Long> PAPER_STARTS = column(PAPER, "moh");
  static final Map<String, Long> PAPER_VALUES = column(PAPER, "moh", "ls", "ilp");
  static final Map<String, Long> PAPER_BOUNDS = column(PAPER, "ub");

  private static final Map<String, CSVRecord> GRAPHS =
      lines("data/gset.csv").stream().collect(toMap(line -> line.get("graph"), line -> line));

  private OurResults() {}

  /** A trial of a study with one share: the end with LS, and that of the heuristic alone. */
  record Trial(CSVRecord shared, long alone) {
    long lead() {
      return number(shared, "value") - alone;
    }
  }

  static Report report(String folder) {
    return Report.of(new RunFolder(ROOT.resolve("results/" + folder)), warning -> {});
  }

  static List<Trial> trialsAfter(String heuristic) {
    List<CSVRecord> lines = lines("results/after-" + heuristic + "/trials.csv");
    Map<String, Long> alone =
        lines.stream()
            .filter(line -> line.get("strategy").equals(heuristic))
            .collect(toMap(line -> fill("{graph} {seed}", line), line -> number(line, "value")));
    return lines.stream()
        .filter(line -> line.get("strategy").equals("50%"))
        .map(line -> new Trial(line, alone.get(fill("{graph} {seed}", line))))
        .toList();
  }

  /** Returns the starts improved, the ends above the other and the radius: the paper's, ours. */
  static List<String> engineTotals() {
    String totals = EngineTables.summary(report("recorded").rows()).plainText().strip();
    return List.of(totals.replaceFirst("(?s).*\nall", "").strip().split(" +", -1)).subList(1, 7);
  }

  static CSVRecord finding(String folder, String id, String subset) {
    return lines("results/" + folder + "/findings.csv").stream()
        .filter(line -> line.get("finding").equals(id) && line.get("subset").equals(subset))
        .findAny()
        .orElseThrow();
  }

  /** Returns a method's runs on the paper's instances. */
  static List<CSVRecord> runs(String method, int seed) {
    return lines("results/" + (seed == 1 ? "recorded" : "findings") + "/runs.csv").stream()
        .filter(line -> line.get("method").equals(method) && number(line, "seed") == seed)
        .filter(line -> PAPER_STARTS.containsKey(instance(line)))
        .toList();
  }

  /** Counts the starts with c > 2 that LS improves, without the product's code. */
  static long improved(String subset, int seed) {
    return runs("ls", seed).stream()
        .filter(line -> number(line, "c") > 2 && isIn(subset, line))
        .filter(line -> line.get("first_flip").matches("\\d|10"))
        .count();
  }

  static boolean isOpenInThePaper(String instance) {
    return PAPER_BOUNDS.get(instance) > PAPER_VALUES.get(instance);
  }

  static boolean isIn(String subset, CSVRecord line) {
    CSVRecord graph = GRAPHS.get(line.get("graph"));
    return switch (subset) {
      case "large" -> number(graph, "n") >= 5000;
      case "small" -> number(graph, "n") < 5000;
      case "random" -> graph.get("family").equals("random");
      case "planar" -> graph.get("family").equals("planar-union");
      case "toroidal" -> graph.get("family").equals("torus");
      default -> throw new IllegalArgumentException(subset);
    };
  }

  /** Returns the largest number that some columns have for each instance. */
  static Map<String, Long> column(String file, String... columns) {
    return lines(file).stream()
        .flatMap(
            line ->
                Stream.of(columns)
                    .filter(column -> !line.get(column).isEmpty())
                    .map(column -> Map.entry(instance(line), number(line, column))))
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max));
  }

  static List<CSVRecord> lines(String file) {
    try {
      return Experiment.csv(ROOT.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts a line's cells in place of their columns' names in braces. */
  static String fill(String template, CSVRecord line) {
    return StringSubstitutor.replace(template, line.toMap(), "{", "}");
  }

  static long number(CSVRecord line, String column) {
    return Long.parseLong(line.get(column));
  }

  static String instance(CSVRecord line) {
    return fill("{graph}-c{c}", line);
  }
}
