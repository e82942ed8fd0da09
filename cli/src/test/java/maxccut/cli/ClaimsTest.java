package maxccut.cli;

import static maxccut.cli.OurResults.BEST;
import static maxccut.cli.OurResults.BOUNDS;
import static maxccut.cli.OurResults.LATER_SEEDS;
import static maxccut.cli.OurResults.PAPER_BOUNDS;
import static maxccut.cli.OurResults.PAPER_VALUES;
import static maxccut.cli.OurResults.SEED_ONE;
import static maxccut.cli.OurResults.column;
import static maxccut.cli.OurResults.fill;
import static maxccut.cli.OurResults.finding;
import static maxccut.cli.OurResults.improved;
import static maxccut.cli.OurResults.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import maxccut.cli.OurResults.Trial;
import maxccut.gset.GSet;
import maxccut.report.findings.GraphSubset;
import maxccut.report.findings.PaperClaim;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the README says of our results is what {@code results} holds. */
class ClaimsTest {
  private static final String IMPROVES = PaperClaim.LS_IMPROVES_STARTS.id();

  /** The examples, which other tests run; the targets of links; and names that have digits. */
  private static final String NO_FIGURES =
      "## Examples.*?## |\\(docs/[^)]*\\)|arXiv:[\\d.]+|JDK 17|x86-64";

  @Test
  void everyFigureInTheReadmeComesFromTheResults() throws IOException {
    String readme = OurResults.text("README.md").replaceAll(NO_FIGURES, "");
    List<String> claims =
        Stream.of(runClaims(), studyClaims(), bestClaims(), boundClaims(), speedClaims())
            .flatMap(List::stream)
            .toList();

    assertThat(readme).contains(claims);
    for (String claim : claims) {
      readme = readme.replace(claim, "");
    }
    assertThat(readme).doesNotContainPattern("\\d");
  }

  @ParameterizedTest
  @CsvSource({"recorded, reproduced", "findings, reproduced", "repeated, open"})
  void theReadmeWordsTheVerdictsOfAllRuns(String folder, String onTime) {
    assertThat(
            Stream.of(
                    finding(folder, IMPROVES, "large"),
                    finding(folder, IMPROVES, "small"),
                    finding(folder, PaperClaim.FIRST_FLIP_ABOVE_TWO.id(), "all"),
                    finding(folder, PaperClaim.FIRST_FLIP_WITHIN_A_MINUTE.id(), "all"),
                    finding(folder, PaperClaim.LS_BEATS_ILP.id(), "all"))
                .map(line -> line.get("verdict")))
        .containsExactly("reproduced", "not reproduced", "reproduced", onTime, "open");
  }

  @Test
  void theReadmeWordsTheAnswersOfTheStudies() {
    assertThat(Stream.of("handover", "after-anneal", "after-solve").map(OurResults::answer))
        .allMatch(answer -> answer.contains("no strategy is clearly better"));
    assertThat(OurResults.answer("after-tabu")).contains("handing over at 50% does best");
  }

  @Test
  void moreTimeForLsWouldChangeNoCount() {
    assertThat(SEED_ONE.analysis().findings().unsettledStarts()).isZero();
    assertThat(LATER_SEEDS.analysis().findings().unsettledStarts()).isZero();
  }

  private static List<String> runClaims() {
    List<String> engines = OurResults.engineTotals();
    int runsOfHalfAnHour = GSet.names().size() * 3 * List.of("moh", "ls", "ilp1", "ilp2").size();
    return List.of(
        "%d CPU hours".formatted(runsOfHalfAnHour / 2),
        "From %d 000 vertices on, local search %s"
            .formatted(GraphSubset.LARGE_FROM / 1000, improves("large")),
        "On smaller graphs it " + improves("small"),
        "all flips of up to %s vertices".formatted(engines.get(5)),
        "the paper's gets to %s.".formatted(engines.get(2)));
  }

  private static String improves(String subset) {
    return fill(
            "improves %d, %d and %d of {instances} starts, and in the paper {paper}.",
            finding("recorded", IMPROVES, subset))
        .formatted(improved(subset, 1), improved(subset, 2), improved(subset, 3));
  }

  private static List<String> studyClaims() {
    List<Trial> trials = OurResults.trialsAfter("tabu");
    return List.of(
        "%.0f s for both".formatted(OurResults.study("handover").rules().budgetSeconds()),
        "wins %d of %d trials and loses %d"
            .formatted(
                trials.stream().filter(trial -> trial.lead() > 0).count(),
                trials.size(),
                trials.stream().filter(trial -> trial.lead() < 0).count()));
  }

  private static List<String> bestClaims() {
    Map<String, Long> literature = column("data/literature.csv", "value");
    List<Integer> signs =
        PAPER_VALUES.keySet().stream()
            .map(instance -> BEST.get(instance).compareTo(PAPER_VALUES.get(instance)))
            .toList();
    List<String> outside =
        lines("data/literature.csv").stream()
            .filter(line -> !line.get("source").matches("Garvardt.*|every edge is cut"))
            .map(OurResults::instance)
            .filter(PAPER_VALUES::containsKey)
            .distinct()
            .toList();
    double longest =
        lines("results/best/index.csv").stream()
            .mapToDouble(line -> Duration.parse("PT" + line.get("time")).toSeconds())
            .max()
            .orElseThrow();
    return List.of(
        "runs of up to %.0f s".formatted(longest),
        "above the paper's best value on %d instances, equal on %d and below on %d"
            .formatted(
                Collections.frequency(signs, 1),
                Collections.frequency(signs, 0),
                Collections.frequency(signs, -1)),
        "For %d we found a value published outside the paper, and on %d of those"
            .formatted(
                outside.size(),
                outside.stream()
                    .filter(i -> BEST.get(i) > Math.max(literature.get(i), PAPER_VALUES.get(i)))
                    .count()));
  }

  private static List<String> boundClaims() {
    List<Integer> signs =
        PAPER_BOUNDS.keySet().stream()
            .map(i -> BOUNDS.get(i).compareTo(PAPER_BOUNDS.get(i)))
            .toList();
    List<String> closed =
        PAPER_BOUNDS.keySet().stream()
            .filter(OurResults::isOpenInThePaper)
            .filter(i -> BOUNDS.get(i).equals(BEST.get(i)))
            .toList();
    assertThat(closed).filteredOn(i -> i.endsWith("-c2")).as("others proved these").hasSize(6);
    return List.of(
        "below the paper's on %d instances and above on %d"
            .formatted(Collections.frequency(signs, -1), Collections.frequency(signs, 1)),
        "prove %d optima that it left open. Others had proved six".formatted(closed.size()));
  }

  private static List<String> speedClaims() {
    String against = "On %d graphs, `prove` is %s";
    List<CSVRecord> tournaments = lines("results/benchmarks/tournaments.csv");
    double slowest =
        tournaments.stream()
            .mapToDouble(line -> Double.parseDouble(line.get("command")))
            .max()
            .orElseThrow();
    return List.of(
        against.formatted(
            lines("results/benchmarks/biqbin.csv").size(),
            OurResults.speedAgainst("BiqBin", "biqbin.csv")),
        against.formatted(
            lines("results/benchmarks/sms.csv").size(), OurResults.speedAgainst("SMS", "sms.csv")),
        "closes each within %.0f s".formatted(Math.ceil(slowest)));
  }
}
