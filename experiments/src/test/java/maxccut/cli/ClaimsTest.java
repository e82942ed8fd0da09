package maxccut.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import maxccut.report.Report;
import maxccut.report.findings.FindingTexts;
import maxccut.report.findings.GraphSubset;
import maxccut.report.findings.PaperClaim;
import maxccut.report.handover.StudyReport;
import maxccut.report.tables.EngineTables;
import maxccut.run.handover.Study;
import maxccut.run.store.RunFolder;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.text.StringSubstitutor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the README and the manual say of our results is what {@code results} holds. */
class ClaimsTest {
  private static final Path ROOT = Path.of("..");
  private static final Report RUN =
      Report.of(new RunFolder(ROOT.resolve("results/recorded")), warning -> {});
  private static final String IMPROVES = PaperClaim.LS_IMPROVES_STARTS.id();
  private static final String BEATS_ILP = PaperClaim.LS_BEATS_ILP.id();
  private static final String ABOVE_TWO = PaperClaim.FIRST_FLIP_ABOVE_TWO.id();
  private static final String WITHIN_A_MINUTE = PaperClaim.FIRST_FLIP_WITHIN_A_MINUTE.id();
  private static final Study STUDY = Study.read(new RunFolder(ROOT.resolve("results/handover")));

  @Test
  void everyFigureOnTheReadmesFirstScreenComesFromTheResults() throws IOException {
    String screen = text("README.md").replaceFirst(".*## What we found(.*?)## .*", "$1");
    List<String> claims = new ArrayList<>(runClaims());
    claims.addAll(studyClaims());
    claims.addAll(bestClaims());
    claims.add(boundClaim());

    assertThat(screen).contains(claims);
    for (String claim : claims) {
      screen = screen.replace(claim, "");
    }
    assertThat(screen.replace("30 minutes", "")).doesNotContainPattern("\\d");
    assertThat(
            Stream.of(
                    finding(IMPROVES, "large"),
                    finding(IMPROVES, "small"),
                    finding(IMPROVES, "all"),
                    finding(ABOVE_TWO, "all"),
                    finding(WITHIN_A_MINUTE, "all"),
                    finding(BEATS_ILP, "all"))
                .map(line -> line.get("verdict")))
        .as("the README words these verdicts")
        .containsExactly(
            "reproduced", "not reproduced", "not reproduced", "reproduced", "reproduced", "open");
    assertThat(RUN.analysis().findings().unsettledStarts()).as("and says this").isZero();
  }

  /** Counts from the files alone, without the product's code. */
  @ParameterizedTest
  @CsvSource({
    "large, true, false",
    "small, false, false",
    "large with strong starts, true, true",
    "small with strong starts, false, true"
  })
  void theFindingsCountWhatTheResultsHold(String subset, boolean large, boolean strong)
      throws IOException {
    Map<String, Long> starts = column("data/paper-results.csv", "moh");
    Map<String, Long> improved = column("data/paper-results.csv", "ls");
    List<CSVRecord> lines =
        Experiment.csv(ROOT.resolve("results/recorded/results.csv")).stream()
            .filter(line -> starts.containsKey(instance(line)) && !line.get("c").equals("2"))
            .filter(line -> Integer.parseInt(line.get("n")) >= 5000 == large)
            .filter(
                line -> !strong || Long.parseLong(line.get("moh")) >= starts.get(instance(line)))
            .toList();

    assertThat(fill("{instances} {paper} {ours}", finding(IMPROVES, subset)))
        .isEqualTo(
            "%d %d %d",
            lines.size(),
            lines.stream().filter(line -> improved.containsKey(instance(line))).count(),
            lines.stream()
                .filter(line -> line.get("flip_sizes").matches("(\\d|10)( .*)?"))
                .count());
  }

  @Test
  void theManualHasEachVerdictAndTheStudysAnswer() throws IOException {
    String manual = text("docs/recorded.md");
    FindingTexts texts = new FindingTexts(RUN.analysis().findings());
    for (PaperClaim claim : PaperClaim.values()) {
      String cells =
          claim == PaperClaim.LS_BEATS_ILP
              ? "{paper} against {paper_ilp} | {ours} against {ours_ilp} | {verdict} |"
              : "{paper} of {paper_instances} | {ours} of {instances} | {verdict} |";
      assertThat(manual)
          .contains("| " + claim.statement() + " | " + fill(cells, finding(claim.id(), "all")));
    }
    for (CSVRecord line : findings()) {
      if (line.get("finding").equals(IMPROVES) && !line.get("subset").equals("all")) {
        Object[] points =
            Stream.of("difference", "difference_low", "difference_high")
                .map(name -> Math.round(100 * Double.parseDouble(line.get(name))))
                .toArray();
        assertThat(manual.replace('\u2212', '-'))
            .contains(
                fill(
                        "| {subset} | {instances} | {paper} | {ours} | %d (%d to %d) | {verdict} |",
                        line)
                    .formatted(points));
      }
    }
    assertThat(manual)
        .contains(
            texts.remark(PaperClaim.FIRST_FLIP_ABOVE_TWO).replaceFirst(".*(The median)", "$1"));
    assertThat(text("docs/handover.md")).contains(answer());
  }

  @Test
  void theManualHasTheTotalsOfTheEngines() throws IOException {
    String totals =
        EngineTables.summary(RUN.rows()).plainText().strip().replaceFirst("(?s).*\nall", "");
    String[] cells = totals.strip().split(" +", -1);

    assertThat(text("docs/recorded.md"))
        .contains(
            "| The paper's | %s | %s | %s |".formatted(cells[1], cells[2], cells[3]),
            "| Ours | %s | %s | %s |".formatted(cells[4], cells[5], cells[6]));
  }

  @ParameterizedTest
  @CsvSource({
    "results/full-length/results.csv, 30 minutes",
    "results/recorded/results.csv, 20 s",
    "data/paper-results.csv, paper"
  })
  void theManualHasEachFullLengthInstance(String file, String run) throws IOException {
    Set<String> instances = column("results/full-length/results.csv", "moh").keySet();
    List<String> rows = new ArrayList<>();
    for (CSVRecord line : Experiment.csv(ROOT.resolve(file))) {
      if (instances.contains(instance(line))) {
        rows.add(
            Stream.of("moh", "ls", "certified_radius", "ilp", "ub")
                .map(name -> line.isMapped(name) ? line.get(name) : "")
                .collect(
                    joining(
                        "|", "|%s,c=%s|%s|".formatted(line.get("graph"), line.get("c"), run), "|"))
                .replace(" ", ""));
      }
    }

    assertThat(rows).isNotEmpty().hasSameSizeAs(instances);
    assertThat(text("docs/recorded.md").replace(" ", "")).contains(rows);
  }

  private static List<String> runClaims() throws IOException {
    String counts = "it improves {ours} of {instances} starts, and in the paper {paper}";
    String against = "{ours} against {paper} of {instances}";
    double slowest = RUN.analysis().findings().slowestQuickFlip().orElseThrow();
    return List.of(
        "%.0f s per run".formatted(RUN.conditions().limitSeconds()),
        fill("the paper's {instances} instances", finding(BEATS_ILP, "all")),
        "From %d 000 vertices on, ".formatted(GraphSubset.LARGE_FROM / 1000)
            + fill(counts, finding(IMPROVES, "large")),
        "On smaller graphs " + fill(counts, finding(IMPROVES, "small")),
        fill(against, finding(IMPROVES, "large with strong starts"))
            + ", and "
            + fill(against, finding(IMPROVES, "small with strong starts")),
        fill("It does on {ours} of the {instances} improved starts", finding(ABOVE_TWO, "all")),
        fill(
                "It found {ours} of the {instances}, each within %.0f s",
                finding(WITHIN_A_MINUTE, "all"))
            .formatted(Math.ceil(slowest)),
        fill("improves {ours_ilp} starts and LS {ours}", finding(BEATS_ILP, "all")));
  }

  private static List<CSVRecord> findings() throws IOException {
    return Experiment.csv(ROOT.resolve("results/recorded/findings.csv"));
  }

  private static CSVRecord finding(String id, String subset) throws IOException {
    return findings().stream()
        .filter(line -> line.get("finding").equals(id) && line.get("subset").equals(subset))
        .findAny()
        .orElseThrow();
  }

  /** Puts a line's cells in place of their columns' names in braces. */
  private static String fill(String template, CSVRecord line) {
    return StringSubstitutor.replace(template, line.toMap(), "{", "}");
  }

  private static List<String> studyClaims() {
    assertThat(answer())
        .as("the README words this answer")
        .contains("no strategy is clearly better");
    return List.of(
        "%.0f s for both".formatted(STUDY.rules().budgetSeconds()),
        "(%d trials on %d instances)"
            .formatted(
                STUDY.trials().size(),
                STUDY.trials().stream().map(t -> t.graph() + " " + t.colors()).distinct().count()),
        answer().replaceFirst(".*(clearly worse to .*)\\.", "$1"));
  }

  /** Counts from the files alone, without the product's code. */
  private static List<String> bestClaims() throws IOException {
    Map<String, Long> best = column("results/best/index.csv", "value");
    Map<String, Long> paper = column("data/paper-results.csv", "moh", "ls", "ilp");
    Map<String, Long> literature = column("data/literature.csv", "value");
    List<Integer> signs =
        paper.keySet().stream()
            .map(instance -> best.get(instance).compareTo(paper.get(instance)))
            .toList();
    List<String> outside =
        Experiment.csv(ROOT.resolve("data/literature.csv")).stream()
            .filter(line -> !line.get("source").matches("Garvardt.*|every edge is cut"))
            .map(ClaimsTest::instance)
            .filter(paper::containsKey)
            .distinct()
            .toList();
    double longest =
        Experiment.csv(ROOT.resolve("results/best/index.csv")).stream()
            .mapToDouble(line -> Duration.parse("PT" + line.get("time")).toSeconds())
            .max()
            .orElseThrow();
    return List.of(
        "runs of up to %.0f s".formatted(longest),
        "above its best value on %d instances, equal on %d and below on %d"
            .formatted(
                Collections.frequency(signs, 1),
                Collections.frequency(signs, 0),
                Collections.frequency(signs, -1)),
        "For %d we found a value published outside the paper, and on %d of those"
            .formatted(
                outside.size(),
                outside.stream()
                    .filter(i -> best.get(i) > Math.max(literature.get(i), paper.get(i)))
                    .count()));
  }

  private static String boundClaim() throws IOException {
    Map<String, Long> bounds = column("results/recorded/results.csv", "bound");
    Map<String, Long> best = column("results/best/index.csv", "value");
    Map<String, Long> paperBounds = column("data/paper-results.csv", "ub");
    Map<String, Long> paperValues = column("data/paper-results.csv", "moh", "ls", "ilp");
    List<Integer> signs =
        paperBounds.keySet().stream()
            .map(i -> bounds.get(i).compareTo(paperBounds.get(i)))
            .toList();
    return "below the paper's on %d instances and above on %d, and prove %d optima that it left open"
        .formatted(
            Collections.frequency(signs, -1),
            Collections.frequency(signs, 1),
            paperBounds.keySet().stream()
                .filter(
                    i ->
                        paperBounds.get(i) > paperValues.get(i)
                            && bounds.get(i).equals(best.get(i)))
                .count());
  }

  private static String answer() {
    return new StudyReport(STUDY).summary().replaceFirst("(?s).*\n", "");
  }

  /** Returns the largest number that some columns have for each instance. */
  private static Map<String, Long> column(String file, String... columns) throws IOException {
    Map<String, Long> numbers = new HashMap<>();
    for (CSVRecord line : Experiment.csv(ROOT.resolve(file))) {
      Stream.of(columns)
          .map(line::get)
          .filter(cell -> !cell.isEmpty())
          .forEach(cell -> numbers.merge(instance(line), Long.valueOf(cell), Math::max));
    }
    return numbers;
  }

  private static String instance(CSVRecord line) {
    return line.get("graph") + "-c" + line.get("c");
  }

  private static String text(String file) throws IOException {
    return Files.readString(ROOT.resolve(file)).replaceAll("\\s+", " ");
  }
}
