package maxccut.cli;

import static java.util.stream.Collectors.joining;
import static maxccut.report.data.Truth.UNKNOWN;
import static maxccut.report.data.Truth.YES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import maxccut.report.Report;
import maxccut.report.data.Row;
import maxccut.report.data.Truth;
import maxccut.report.handover.StudyReport;
import maxccut.report.page.Finding;
import maxccut.report.page.Findings;
import maxccut.report.tables.EngineTables;
import maxccut.run.handover.Study;
import maxccut.run.store.RunFolder;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the README and the manual say of our results is what {@code results} holds. */
class ClaimsTest {
  private static final Path ROOT = Path.of("..");
  private static final Report RUN =
      Report.of(new RunFolder(ROOT.resolve("results/recorded")), warning -> {});
  private static final List<Finding> FINDINGS = Findings.of(RUN.rows(), RUN.conditions());
  private static final List<Finding> WITH_PAPER_ENGINE =
      Findings.of(
          RUN.rows().stream().map(Row::withPaperEngine).toList(),
          RUN.conditions().withPaperEngine());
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
    assertThat(screen.replaceAll("30 minutes|c > 2", "")).doesNotContainPattern("\\d");
    assertThat(FINDINGS)
        .as("the README words these verdicts")
        .map(Finding::holds)
        .containsExactly(UNKNOWN, UNKNOWN, UNKNOWN, YES, UNKNOWN);
  }

  @Test
  void theManualHasEachVerdictAndTheStudysAnswer() throws IOException {
    Map<Truth, String> words =
        Map.of(YES, "**Holds**", Truth.NO, "**Does not hold**", UNKNOWN, "Cannot be judged");
    for (int i = 0; i < FINDINGS.size(); i++) {
      Finding fast = FINDINGS.get(i);
      Finding slow = WITH_PAPER_ENGINE.get(i);
      assertThat(slow.holds()).as("one verdict stands for both engines").isEqualTo(fast.holds());
      assertThat(text("docs/recorded.md"))
          .contains(
              "| %s | %s | %s | %s | %s"
                  .formatted(
                      fast.claim(),
                      fast.paper(),
                      fast.ours(),
                      slow.ours(),
                      words.get(fast.holds())));
    }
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
    Map<String, Long> paper = column("data/paper-results.csv", "moh");
    Map<String, Long> starts = column("results/recorded/results.csv", "moh");
    double above =
        paper.keySet().stream()
            .mapToDouble(instance -> 100.0 * starts.get(instance) / paper.get(instance) - 100)
            .average()
            .orElseThrow();
    return List.of(
        "%.0f s per run".formatted(RUN.conditions().limitSeconds()),
        "the paper's %d instances".formatted(paper.size()),
        String.format(
            Locale.ROOT, "%.3f%% %s the paper's", Math.abs(above), above > 0 ? "above" : "below"),
        "It did on %s improved starts, and with the paper's slower engine on %s"
            .formatted(FINDINGS.get(3).ours(), WITH_PAPER_ENGINE.get(3).ours()),
        "It improved %s, with the paper's engine %s, and in the paper %s"
            .formatted(
                FINDINGS.get(0).ours(), WITH_PAPER_ENGINE.get(0).ours(), FINDINGS.get(0).paper()));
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
