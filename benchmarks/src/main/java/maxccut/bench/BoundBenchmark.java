package maxccut.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import maxccut.bound.BoundResult;
import maxccut.bound.Certificate;
import maxccut.bound.CertificateFormat;
import maxccut.bound.Checker;
import maxccut.bound.UpperBounds;
import maxccut.bound.Verdict;
import maxccut.graph.WeightedGraph;
import maxccut.gset.GSet;
import maxccut.internal.AtomicFile;
import maxccut.internal.Stopwatch;
import maxccut.search.Deadline;
import maxccut.search.StopReason;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Bounds every G-set instance that {@code results/bounds.csv} lacks, and prints a summary of that
 * file. Run it from the project's root, with a 4 GB heap.
 *
 * <p>{@code --summary} solves nothing. {@code --estimates FILE} also compares with the values of
 * the plain semidefinite relaxation, given in the columns graph, c and estimate.
 */
public final class BoundBenchmark {
  private static final Path RESULTS = Path.of("results", "bounds.csv");
  private static final int SMALL_GRAPH = 2000;
  private static final int SHORT_LIMIT = 10;
  private static final int LONG_LIMIT = 60;
  private static final List<String> COLUMNS =
      List.of(
          "graph",
          "c",
          "bound",
          "method",
          "status",
          "limit",
          "seconds",
          "cpuSeconds",
          "checkSeconds",
          "certificateBytes",
          "boundIn10s");

  private BoundBenchmark() {}

  public static void main(String[] args) throws IOException {
    List<String> options = List.of(args);
    List<Map<String, String>> rows =
        new ArrayList<>(Files.exists(RESULTS) ? CsvRows.read(RESULTS) : List.of());
    if (!options.contains("--summary")) {
      for (int c = 2; c <= 4; c++) {
        for (String name : GSet.names()) {
          String key = BoundSummary.key(name, c);
          if (rows.stream().map(BoundSummary::key).noneMatch(key::equals)) {
            rows.add(measure(name, c));
            save(rows);
          }
        }
      }
    }
    BoundSummary summary = new BoundSummary(rows);
    summary.print();
    if (options.contains("--estimates")) {
      summary.compareWithEstimates(Path.of(options.get(options.indexOf("--estimates") + 1)));
    }
  }

  /** A small graph gets the short limit. If it is as sparse as a grid and needs more, the long. */
  private static Map<String, String> measure(String name, int c) throws IOException {
    WeightedGraph graph = GSet.graph(name);
    if (graph.vertexCount() > SMALL_GRAPH) {
      return run(name, graph, c, LONG_LIMIT, "");
    }
    Map<String, String> row = run(name, graph, c, SHORT_LIMIT, "");
    boolean again =
        StopReason.TIME_LIMIT.name().equals(row.get("status"))
            && graph.edgeCount() <= 2 * graph.vertexCount();
    return again ? run(name, graph, c, LONG_LIMIT, CsvRows.cell(row, "bound")) : row;
  }

  private static Map<String, String> run(
      String name, WeightedGraph graph, int c, int limit, String earlierBound) throws IOException {
    long cpuBefore = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    BoundResult result = UpperBounds.compute(graph, c, Deadline.after(Duration.ofSeconds(limit)));
    long cpuNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuBefore;
    StringWriter text = new StringWriter();
    CertificateFormat.write(result.certificate(), 0, text);
    byte[] file = text.toString().getBytes(UTF_8);

    Stopwatch checking = new Stopwatch();
    Certificate certificate = CertificateFormat.read(new ByteArrayInputStream(file), 0);
    Verdict verdict = Checker.check(graph, c, certificate);
    if (!verdict.proved()) {
      throw new IllegalStateException(BoundSummary.key(name, c) + ": " + verdict.reason());
    }

    List<Object> cells =
        List.of(
            name,
            c,
            certificate.upperBound(),
            result.method(),
            result.stopReason(),
            limit,
            hundredths(result.seconds()),
            hundredths(cpuNanos / 1e9),
            hundredths(checking.seconds()),
            file.length,
            limit == SHORT_LIMIT ? certificate.upperBound() : earlierBound);
    System.err.println(cells);
    Map<String, String> row = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      row.put(COLUMNS.get(i), cells.get(i).toString());
    }
    return row;
  }

  private static String hundredths(double seconds) {
    return String.format(Locale.ROOT, "%.2f", seconds);
  }

  private static void save(List<Map<String, String>> rows) throws IOException {
    rows.sort(
        Comparator.comparing((Map<String, String> row) -> CsvRows.cell(row, "c"))
            .thenComparing(row -> GSet.names().indexOf(row.get("graph"))));
    StringWriter text = new StringWriter();
    try (CSVPrinter csv = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(text)) {
      csv.printRecord(COLUMNS);
      for (Map<String, String> row : rows) {
        csv.printRecord(COLUMNS.stream().map(row::get));
      }
    }
    AtomicFile.write(RESULTS, text.toString());
  }
}
