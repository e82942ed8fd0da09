package maxccut.cli;

import static java.util.stream.Collectors.joining;
import static maxccut.cli.OurResults.BEST;
import static maxccut.cli.OurResults.BOUNDS;
import static maxccut.cli.OurResults.PAPER;
import static maxccut.cli.OurResults.PAPER_STARTS;
import static maxccut.cli.OurResults.column;
import static maxccut.cli.OurResults.fill;
import static maxccut.cli.OurResults.finding;
import static maxccut.cli.OurResults.improved;
import static maxccut.cli.OurResults.instance;
import static maxccut.cli.OurResults.isIn;
import static maxccut.cli.OurResults.lines;
import static maxccut.cli.OurResults.number;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import maxccut.cli.OurResults.Trial;
import maxccut.report.findings.PaperClaim;
import org.apache.commons.csv.CSVRecord;

/** Makes the tables of docs/measurements.md that come from {@code results}. */
final class FigureTables {
  private static final String IMPROVES = PaperClaim.LS_IMPROVES_STARTS.id();
  private static final List<String> SUBSETS =
      List.of("large", "small", "random", "planar", "toroidal");

  private FigureTables() {}

  /** Returns a table's rows, each as its first cells with bars between them. */
  static Stream<String> rows(String table) {
    return switch (table) {
      case "findings" -> Stream.of(PaperClaim.values()).map(FigureTables::claim);
      case "seeds" -> SUBSETS.stream().map(FigureTables::countsBySeed);
      case "subsets" ->
          Stream.of("", " with strong starts")
              .flatMap(
                  kind ->
                      Stream.concat(Stream.of("all"), SUBSETS.stream())
                          .map(graphs -> graphs + kind))
              .map(subset -> row(subset, verdict("recorded", subset), verdict("findings", subset)));
      case "on-time" ->
          Stream.of(
              onTime("Seed 1", "recorded"),
              onTime("Seeds 2 and 3", "findings"),
              onTime("Seed 1 again", "repeated"));
      case "starts" -> Stream.of(1, 2, 3).map(FigureTables::starts);
      case "engines" -> engines();
      case "full-length" ->
          lines("results/full-length/results.csv").stream().flatMap(FigureTables::fullLength);
      case "after" ->
          Stream.of(
                  after("tabu", "Tabu search"),
                  after("anneal", "Annealer"),
                  after("solve", "`solve`"))
              .flatMap(rows -> rows);
      case "colors" ->
          Stream.of(0, 1)
              .flatMap(half -> Stream.of("yes", "no").map(closed -> colors(half, closed)));
      case "toulbar2" -> benchmark(table, "{graph}|{peer_command}|{command}|{peer}|{running_jvm}");
      case "cp-lib" ->
          lines("results/benchmarks/cp-lib-open.csv").stream()
              .filter(FigureTables::isClosed)
              .map(line -> fill("{file}|{listed}|{value}|{seconds}", line).replace(".txt", ""));
      case "biqbin", "sms" ->
          benchmark(
              table, "{graph}|{vertices}|{optimum}|{peer_command}|{command}|{peer}|{running_jvm}");
      case "tournaments" -> benchmark(table, "{graph}|{vertices}|{optimum}|{command}");
      case "tori" ->
          lines("data/gset.csv").stream()
              .filter(line -> isIn("toroidal", line) && !line.get("sign_seed").isEmpty())
              .map(FigureTables::torus);
      default -> throw new IllegalArgumentException("no table is called " + table);
    };
  }

  private static String claim(PaperClaim claim) {
    boolean ilp = claim == PaperClaim.LS_BEATS_ILP;
    String first =
        ilp
            ? "{paper} against {paper_ilp}|{ours} against {ours_ilp}"
            : "{paper} of {paper_instances}|{ours} of {instances}";
    String later = ilp ? "no ILP was run" : "{ours} of {instances}";
    return row(
        claim.statement(),
        fill(first + "|{verdict}", finding("recorded", claim.id(), "all")),
        fill(later + "|{verdict}", finding("findings", claim.id(), "all")));
  }

  /** It counts without the product's code, and so also checks the counts behind the verdicts. */
  private static String countsBySeed(String subset) {
    Map<String, Long> improvedInThePaper = column(PAPER, "ls");
    List<CSVRecord> instances =
        lines(PAPER).stream().filter(line -> number(line, "c") > 2 && isIn(subset, line)).toList();
    long paper =
        instances.stream().filter(i -> improvedInThePaper.containsKey(instance(i))).count();
    List<Long> ours = Stream.of(1, 2, 3).map(seed -> improved(subset, seed)).toList();
    assertThat(fill("{instances} {paper} {ours}", finding("recorded", IMPROVES, subset)))
        .isEqualTo("%d %d %d", instances.size(), paper, ours.get(0));
    assertThat(Double.valueOf(finding("findings", IMPROVES, subset).get("ours")))
        .isEqualTo((double) (ours.get(1) + ours.get(2)) / 2);
    return row(subset, instances.size(), paper, ours.get(0), ours.get(1), ours.get(2));
  }

  private static String verdict(String folder, String subset) {
    CSVRecord line = finding(folder, IMPROVES, subset);
    return fill("{instances}|%d (%d to %d)|{verdict}", line)
        .formatted(
            percent(line, "difference"),
            percent(line, "difference_low"),
            percent(line, "difference_high"));
  }

  private static String onTime(String label, String folder) {
    CSVRecord line =
        finding(folder, PaperClaim.FIRST_FLIP_WITHIN_A_MINUTE.id(), "all with strong starts");
    return fill(label + "|{instances}|{ours}|%d to %d|{verdict}", line)
        .formatted(percent(line, "share_low"), percent(line, "share_high"));
  }

  private static String starts(int seed) {
    List<CSVRecord> starts = OurResults.runs("moh", seed);
    assertThat(starts).hasSameSizeAs(PAPER_STARTS.keySet());
    ToDoubleFunction<CSVRecord> above =
        line ->
            100.0 * (double) number(line, "value") / (double) PAPER_STARTS.get(instance(line))
                - 100;
    double[] sorted = starts.stream().mapToDouble(above).sorted().toArray();
    return row(
        seed,
        starts.stream().mapToDouble(above).filter(percent -> percent >= 0).count(),
        fixed("%.3f", (sorted[sorted.length / 2 - 1] + sorted[sorted.length / 2]) / 2),
        fixed("%.3f", mean(starts.stream(), above)),
        fixed("%.3f", mean(starts.stream().filter(line -> !isIn("toroidal", line)), above)),
        fixed("%.2f", sorted[0]));
  }

  private static Stream<String> engines() {
    List<String> totals = OurResults.engineTotals();
    return Stream.of(
        row("The paper's", String.join("|", totals.subList(0, 3))),
        row("Ours", String.join("|", totals.subList(3, 6))));
  }

  private static Stream<String> fullLength(CSVRecord line) {
    return Stream.of(
        run("paper", same(line, PAPER)),
        run("30 minutes", line),
        run("20 s", same(line, "results/recorded/results.csv")));
  }

  private static CSVRecord same(CSVRecord line, String file) {
    return lines(file).stream()
        .filter(other -> instance(other).equals(instance(line)))
        .findAny()
        .orElseThrow();
  }

  private static String run(String label, CSVRecord line) {
    String radius = line.isMapped("certified_radius") ? "{certified_radius}" : "";
    return fill("{graph}, c = {c}|" + label + "|{moh}|{ls}|" + radius + "|{ilp}|{ub}", line);
  }

  private static Stream<String> after(String heuristic, String label) {
    return Stream.of("small", "large")
        .map(
            subset -> {
              List<Trial> trials =
                  OurResults.trialsAfter(heuristic).stream()
                      .filter(trial -> isIn(subset, trial.shared()))
                      .toList();
              return row(
                  label,
                  subset,
                  trials.size(),
                  trials.stream().filter(trial -> number(trial.shared(), "flip_gain") > 0).count(),
                  trials.stream().filter(trial -> trial.lead() > 0).count(),
                  trials.stream().filter(trial -> trial.lead() == 0).count(),
                  trials.stream().filter(trial -> trial.lead() < 0).count(),
                  fixed(
                      "%+.3f",
                      mean(trials.stream(), t -> 100.0 * (double) t.lead() / (double) t.alone())));
            });
  }

  private static Stream<String> benchmark(String name, String cells) {
    return lines("results/benchmarks/" + name + ".csv").stream().map(line -> fill(cells, line));
  }

  /** A half is every other graph, by name. The minute went only to what was open after 5 s. */
  private static String colors(int half, String closedByGurobi) {
    List<CSVRecord> quick = lines("results/benchmarks/colors-5s.csv");
    List<String> graphs = quick.stream().map(line -> line.get("file")).distinct().sorted().toList();
    Predicate<CSVRecord> counts =
        line ->
            graphs.indexOf(line.get("file")) % 2 == half
                && line.get("listed_closed").equals(closedByGurobi);
    long soon = quick.stream().filter(counts).filter(FigureTables::isClosed).count();
    long later =
        lines("results/benchmarks/colors-60s.csv").stream()
            .filter(counts)
            .filter(FigureTables::isClosed)
            .count();
    return row(
        (half == 0 ? "Tuned on" : "The others")
            + (closedByGurobi.equals("yes") ? ", closed by Gurobi" : ", left open by Gurobi"),
        quick.stream().filter(counts).count(),
        soon,
        soon + later);
  }

  private static boolean isClosed(CSVRecord line) {
    return line.get("value").equals(line.get("bound"));
  }

  /** Bold if the paper left it open, and with a dagger if no stored certificate proves it. */
  private static String torus(CSVRecord torus) {
    List<Object> cells = new ArrayList<>(List.of(fill("{graph}|{n}", torus)));
    for (int c = 2; c <= 4; c++) {
      String i = torus.get("graph") + "-c" + c;
      String mark = OurResults.isOpenInThePaper(i) ? "**" : "";
      cells.add(BOUNDS.get(i) > BEST.get(i) ? BEST.get(i) + "\u2020" : mark + BEST.get(i) + mark);
    }
    return row(cells.toArray());
  }

  private static <T> double mean(Stream<T> items, ToDoubleFunction<T> number) {
    return items.mapToDouble(number).average().orElseThrow();
  }

  private static long percent(CSVRecord line, String column) {
    return Math.round(100 * Double.parseDouble(line.get(column)));
  }

  private static String fixed(String format, double number) {
    return String.format(Locale.ROOT, format, number);
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(joining("|"));
  }
}
