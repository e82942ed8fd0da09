package maxccut.cli;

import static java.util.stream.Collectors.joining;
import static maxccut.cli.OurResults.BEST;
import static maxccut.cli.OurResults.BOUNDS;
import static maxccut.cli.OurResults.LATER_SEEDS;
import static maxccut.cli.OurResults.PAPER;
import static maxccut.cli.OurResults.PAPER_STARTS;
import static maxccut.cli.OurResults.SEED_ONE;
import static maxccut.cli.OurResults.column;
import static maxccut.cli.OurResults.fill;
import static maxccut.cli.OurResults.finding;
import static maxccut.cli.OurResults.improved;
import static maxccut.cli.OurResults.instance;
import static maxccut.cli.OurResults.isIn;
import static maxccut.cli.OurResults.lines;
import static maxccut.cli.OurResults.number;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import maxccut.cli.OurResults.Trial;
import maxccut.report.findings.FindingTexts;
import maxccut.report.findings.PaperClaim;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of docs/measurements.md that come from {@code results} agree with it. */
class MeasurementsTest {
  private static final String IMPROVES = PaperClaim.LS_IMPROVES_STARTS.id();
  private static final String ON_TIME = PaperClaim.FIRST_FLIP_WITHIN_A_MINUTE.id();

  private static String page;

  @BeforeAll
  static void read() throws IOException {
    page = plain(OurResults.text("docs/measurements.md"));
  }

  @ParameterizedTest
  @EnumSource
  void eachFindingHasItsCountsAndVerdicts(PaperClaim claim) {
    boolean ilp = claim == PaperClaim.LS_BEATS_ILP;
    String first =
        ilp
            ? "{paper} against {paper_ilp} | {ours} against {ours_ilp}"
            : "{paper} of {paper_instances} | {ours} of {instances}";
    String later = ilp ? "no ILP was run" : "{ours} of {instances}";

    hasRow(
        claim.statement(),
        fill(first + " | {verdict}", finding("recorded", claim.id(), "all")),
        fill(later + " | {verdict}", finding("findings", claim.id(), "all")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"large", "small", "random", "planar", "toroidal"})
  void theCountsOfEachSeedAreThoseBehindTheVerdicts(String subset) {
    Map<String, Long> improvedInThePaper = column(PAPER, "ls");
    List<CSVRecord> instances =
        lines(PAPER).stream().filter(line -> number(line, "c") > 2 && isIn(subset, line)).toList();
    long paper =
        instances.stream().filter(i -> improvedInThePaper.containsKey(instance(i))).count();
    List<Long> ours = Stream.of(1, 2, 3).map(seed -> improved(subset, seed)).toList();

    hasRow(subset, instances.size(), paper, ours.get(0), ours.get(1), ours.get(2));
    assertThat(fill("{instances} {paper} {ours}", finding("recorded", IMPROVES, subset)))
        .isEqualTo("%d %d %d", instances.size(), paper, ours.get(0));
    assertThat(Double.valueOf(finding("findings", IMPROVES, subset).get("ours")))
        .isEqualTo((double) (ours.get(1) + ours.get(2)) / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "large", "small", "random", "planar", "toroidal"})
  void eachSubsetHasItsVerdicts(String graphs) {
    for (String subset : List.of(graphs, graphs + " with strong starts")) {
      hasRow(subset, verdict("recorded", subset), verdict("findings", subset));
    }
  }

  private static String verdict(String folder, String subset) {
    CSVRecord line = finding(folder, IMPROVES, subset);
    return fill("{instances} | %d (%d to %d) | {verdict}", line)
        .formatted(
            Stream.of("difference", "difference_low", "difference_high")
                .map(name -> percent(line, name))
                .toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachSeedHasTheStrengthOfItsStarts(int seed) {
    List<CSVRecord> starts = OurResults.runs("moh", seed);
    ToDoubleFunction<CSVRecord> above =
        line ->
            100.0 * (double) number(line, "value") / (double) PAPER_STARTS.get(instance(line))
                - 100;
    double[] sorted = starts.stream().mapToDouble(above).sorted().toArray();

    assertThat(starts).hasSameSizeAs(PAPER_STARTS.keySet());
    hasRow(
        seed,
        starts.stream().mapToDouble(above).filter(percent -> percent >= 0).count(),
        fixed("%.3f", (sorted[sorted.length / 2 - 1] + sorted[sorted.length / 2]) / 2),
        fixed("%.3f", mean(starts.stream(), above)),
        fixed("%.3f", mean(starts.stream().filter(line -> !isIn("toroidal", line)), above)),
        fixed("%.2f", sorted[0]));
  }

  @Test
  void itHasTheSizesOfTheFirstFlips() {
    String remark = ".*median first flip has (\\S+) vertices here, and 3 .*p < 0.001.*";
    Object[] medians =
        Stream.of(SEED_ONE, LATER_SEEDS)
            .map(report -> new FindingTexts(report.analysis().findings()))
            .map(texts -> texts.remark(PaperClaim.FIRST_FLIP_ABOVE_TWO).replaceFirst(remark, "$1"))
            .toArray();

    has("has %s vertices with seed 1, %s with the other seeds, and 3 in".formatted(medians));
  }

  @Test
  void itHasTheTimesOfTheFirstFlips() {
    has(
        "within %.0f s with seed 1, and within %.0f s with the others"
            .formatted(
                Math.ceil(SEED_ONE.analysis().findings().slowestQuickFlip().orElseThrow()),
                Math.ceil(LATER_SEEDS.analysis().findings().slowestQuickFlip().orElseThrow())));
  }

  @ParameterizedTest
  @CsvSource({"recorded, Seed 1", "findings, Seeds 2 and 3", "repeated, Seed 1 again"})
  void eachRunHasTheMarginOfItsFindingOnTime(String folder, String label) {
    CSVRecord line = finding(folder, ON_TIME, "all with strong starts");

    hasRow(
        label,
        fill("{instances} | {ours} | %d to %d | {verdict}", line)
            .formatted(percent(line, "share_low"), percent(line, "share_high")));
  }

  @Test
  void itHasTheCountsOfTheRepeatedRun() {
    has(fill("improves {ours} of the {instances} large", finding("repeated", IMPROVES, "large")));
    has(fill("and {ours} of the {instances} small", finding("repeated", IMPROVES, "small")));
    has(
        fill(
            "two vertices on {ours} of {instances}.",
            finding("repeated", PaperClaim.FIRST_FLIP_ABOVE_TWO.id(), "all")));
    has(fill("a minute on {ours} of {instances} starts", finding("repeated", ON_TIME, "all")));
  }

  @Test
  void itHasTheTotalsOfTheEngines() {
    List<String> totals = OurResults.engineTotals();

    hasRow("The paper's", String.join("|", totals.subList(0, 3)));
    hasRow("Ours", String.join("|", totals.subList(3, 6)));
  }

  @ParameterizedTest
  @CsvSource({
    "results/full-length/results.csv, 30 minutes",
    "results/recorded/results.csv, 20 s",
    "data/paper-results.csv, paper"
  })
  void itHasEachFullLengthInstance(String file, String run) {
    Set<String> instances = column("results/full-length/results.csv", "moh").keySet();
    List<CSVRecord> lines =
        lines(file).stream().filter(line -> instances.contains(instance(line))).toList();

    assertThat(lines).isNotEmpty().hasSameSizeAs(instances);
    for (CSVRecord line : lines) {
      hasRow(
          fill("{graph}, c = {c}", line),
          run,
          Stream.of("moh", "ls", "certified_radius", "ilp", "ub")
              .map(name -> line.isMapped(name) ? line.get(name) : "")
              .collect(joining("|")));
    }
  }

  @Test
  void itHasTheAnswerOnMoh() {
    has(OurResults.answer("handover"));
  }

  @ParameterizedTest
  @CsvSource({"tabu, Tabu search", "anneal, Annealer", "solve, `solve`"})
  void itHasTheTrialsAfterEachHeuristic(String heuristic, String label) {
    for (String subset : List.of("small", "large")) {
      List<Trial> trials =
          OurResults.trialsAfter(heuristic).stream()
              .filter(trial -> isIn(subset, trial.shared()))
              .toList();

      hasRow(
          label,
          subset,
          trials.size(),
          trials.stream().filter(trial -> number(trial.shared(), "flip_gain") > 0).count(),
          trials.stream().filter(trial -> trial.lead() > 0).count(),
          trials.stream().filter(trial -> trial.lead() == 0).count(),
          trials.stream().filter(trial -> trial.lead() < 0).count(),
          fixed(
              "%+.3f", mean(trials.stream(), t -> 100.0 * (double) t.lead() / (double) t.alone())));
    }
  }

  @ParameterizedTest
  @CsvSource({"BiqBin, biqbin.csv", "SMS, sms.csv"})
  void itHasTheTimesAgainstEachExactSolver(String peer, String file) {
    String cells = "{graph}|{vertices}|{optimum}|{peer_command}|{command}|{peer}|{running_jvm}";

    lines("results/benchmarks/" + file).forEach(line -> hasRow(fill(cells, line)));
    has(OurResults.speedAgainst(peer, file));
  }

  @Test
  void itHasTheTournaments() {
    assertThat(lines("results/benchmarks/tournaments.csv"))
        .isNotEmpty()
        .allSatisfy(line -> hasRow(fill("{graph}|{vertices}|{optimum}|{command}", line)));
  }

  /** Bold if the paper left it open, and with a dagger if no stored certificate proves it. */
  @Test
  void itHasTheOptimaOfTheSignedTori() {
    List<CSVRecord> tori =
        lines("data/gset.csv").stream()
            .filter(line -> isIn("toroidal", line) && !line.get("graph").matches("G(48|49|50)"))
            .toList();

    assertThat(tori).hasSize(14);
    for (CSVRecord torus : tori) {
      List<Object> cells = new ArrayList<>(List.of(fill("{graph}|{n}", torus)));
      for (int c = 2; c <= 4; c++) {
        String i = torus.get("graph") + "-c" + c;
        String mark = OurResults.isOpenInThePaper(i) ? "**" : "";
        cells.add(BOUNDS.get(i) > BEST.get(i) ? BEST.get(i) + "\u2020" : mark + BEST.get(i) + mark);
      }
      hasRow(cells.toArray());
    }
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

  private static void hasRow(Object... cells) {
    has(Stream.of(cells).map(String::valueOf).collect(joining("|", "|", "|")));
  }

  private static void has(String words) {
    assertThat(page.contains(plain(words))).as("the page has %s", words).isTrue();
  }

  /** Takes out the blanks, also those that group digits, and the typographic minus. */
  private static String plain(String text) {
    return text.replace(" ", "").replace('\u2212', '-');
  }
}
