package maxccut.cli;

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
import java.util.stream.Stream;
import maxccut.report.Report;
import maxccut.report.data.Truth;
import maxccut.report.handover.StudyReport;
import maxccut.report.page.Finding;
import maxccut.report.page.Findings;
import maxccut.run.handover.Study;
import maxccut.run.store.RunFolder;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** What the README and the manual say of our results is what {@code results} holds. */
class ClaimsTest {
  private static final Path ROOT = Path.of("..");
  private static final Report RUN =
      Report.of(new RunFolder(ROOT.resolve("results/recorded")), warning -> {});
  private static final List<Finding> FINDINGS = Findings.of(RUN.rows(), RUN.conditions());
  private static final Study STUDY = Study.read(new RunFolder(ROOT.resolve("results/handover")));

  @Test
  void everyFigureOnTheReadmesFirstScreenComesFromTheResults() throws IOException {
    String screen = text("README.md").replaceFirst(".*## What we found(.*?)## .*", "$1");
    List<String> claims = new ArrayList<>(runClaims());
    claims.addAll(studyClaims());
    claims.addAll(bestClaims());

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
    assertThat(text("docs/recorded.md"))
        .contains(
            FINDINGS.stream()
                .map(
                    f ->
                        "| %s | %s | %s | %s"
                            .formatted(f.claim(), f.paper(), f.ours(), words.get(f.holds())))
                .toList());
    assertThat(text("docs/handover.md")).contains(answer());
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
        "It did on " + FINDINGS.get(3).ours(),
        "It improved %s, and in the paper %s"
            .formatted(FINDINGS.get(0).ours(), FINDINGS.get(0).paper()));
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
