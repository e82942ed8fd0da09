package maxccut.report;

import static maxccut.report.Rows.lines;
import static maxccut.report.Rows.runs;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import maxccut.report.chart.Chart;
import maxccut.report.data.RunResult;
import maxccut.report.methods.BoundsTable;
import maxccut.report.methods.MethodComparison;
import maxccut.report.methods.MethodTables;
import maxccut.report.plots.ProfileCharts;
import maxccut.report.tables.Grid;
import org.junit.jupiter.api.Test;

class MethodsTest {
  @Test
  void eachInstanceHasBestMeanSpreadAndHits() {
    MethodComparison comparison =
        compare(List.of(runs("g", "a", "100 98 100"), runs("g", "b", "90 failed 95 pending")));

    assertThat(table(comparison, "methodsValues"))
        .containsExactly("g|2|100|*100|99.33|1.15|95|92.50*|3.54");
    assertThat(table(comparison, "methodsHits")).containsExactly("g|2|100|2/3|2|0/3|—");
    assertThat(table(comparison, "methodsSummary"))
        .containsExactly("a|1.00|0.667|3|0|10|2|1|2", "b|2.00|7.5|3|1|10|0|0|—");
    assertThat(table(comparison, "methodsProfile"))
        .containsExactly(
            "a|66.7|66.7|66.7|66.7|66.7|66.7|100.0|100.0", "b|0.0|0.0|0.0|0.0|0.0|0.0|0.0|66.7");
    assertThat(new MethodTables(comparison).csv())
        .endsWith(
            "\ng,2,max,100,a,3,0,100,99.33,1.15,2,2.000\ng,2,max,100,b,3,1,95,92.5,3.54,0,\n");
  }

  @Test
  void aPublishedValueCountsAsKnown() {
    assertThat(table(compare(List.of(runs("G11", "a", "560"))), "methodsValues"))
        .containsExactly("G11|2|564|560");
  }

  @Test
  void forAModelThatIsMinimizedTheLowestObjectiveIsBest() {
    MethodComparison comparison =
        compare(List.of(minimized(runs("q", "a", "7 8")), minimized(runs("q", "b", "10 10"))));

    assertThat(table(comparison, "methodsValues"))
        .containsExactly("q ↓|2|-20|*-20|-20.00|0.00|-16|-15.00|1.41");
    assertThat(table(comparison, "methodsSummary").get(1)).startsWith("a|2.00|25|");
  }

  @Test
  void aBestValueOfZeroStillGivesFiniteGaps() {
    assertThat(table(compare(List.of(runs("g", "a", "0"), runs("g", "b", "-4"))), "methodsSummary"))
        .map(line -> line.split("\\|", -1)[2])
        .containsExactly("0", "100");
  }

  @Test
  void valuesBeyondDoublesStayExact() {
    MethodComparison comparison =
        compare(
            List.of(
                runs("g", "a", "1000000000000000001 1000000000000000003"),
                runs("g", "b", "1000000000000000002 1000000000000000001")));

    assertThat(table(comparison, "methodsValues").get(0))
        .contains("|1000000000000000002.00|1.41|", "|1000000000000000001.50|0.71");
    assertThat(table(comparison, "methodsTests")).containsExactly("a|b|1|0|0|1|1");
  }

  @Test
  void manySeedsOfFewInstancesAreNotSignificant() {
    MethodComparison comparison =
        compare(List.of(runs("g", "a", "9 ".repeat(30)), runs("g", "b", "8 ".repeat(30))));

    assertThat(comparison.answer().get(1)).contains("takes at least 6");
    assertThat(table(comparison, "methodsTests")).containsExactly("a|b|1|0|0|1|1");
  }

  @Test
  void theTestsAreCorrectedForTheirNumber() {
    assertThat(table(onInstances(6, "9", "8"), "methodsTests"))
        .containsExactly("m0|m1|6|0|0|0.031|*0.031");
    assertThat(table(onInstances(6, "9", "8", "7"), "methodsTests"))
        .hasSize(3)
        .allMatch(line -> line.endsWith("|0.031|0.094"));
    assertThat(onInstances(8, "8", "9", "9").answer())
        .containsExactly(
            "On 8 instances, m1 and m2 share the first rank. Of these, m1 reaches the best known"
                + " value in 8 of 8 runs.",
            "m1 is significantly better than m0, but not than m2.");
  }

  @Test
  void failingOnTheHardSeedsDoesNotWin() {
    MethodComparison comparison = onInstances(6, "9 failed", "8 8", "failed failed");

    assertThat(table(comparison, "methodsSummary"))
        .map(line -> line.substring(0, line.indexOf("|12|")))
        .containsExactly("m1|1.00|11.1", "m0|2.00|0", "m2|3.00|—");
    assertThat(comparison.answer())
        .endsWith("6 of 12 runs of m0 and 12 of 12 runs of m2 failed or found no coloring.");
  }

  @Test
  void meansCoverOnlyTheInstancesThatAllHaveRunOn() {
    MethodComparison comparison =
        compare(List.of(runs("g", "a", "9"), runs("g", "b", "8"), runs("h", "b", "5")));

    assertThat(table(comparison, "methodsSummary").get(1)).startsWith("b|2.00|11.1|1|0|10|0|0");
    assertThat(table(comparison, "methodsValues")).endsWith("h|2|5|?|*5");
    assertThat(compare(List.of(runs("g", "a", "9"), runs("h", "b", "5"))).summaries()).isEmpty();
  }

  @Test
  void aRunIsChargedTheTimeOfItsStartAndAnUnknownTimeIsAnUpperLimit() {
    RunResult first = runs("g", "a", "8").get(0);
    RunResult second =
        new RunResult(
            "g",
            2,
            "a+ls",
            first.seed(),
            runs("g", "a+ls", "9").get(0).outcome(),
            null,
            null,
            new RunResult.Start("a", BigDecimal.valueOf(8)),
            null,
            "");
    MethodComparison comparison = compare(List.of(List.of(first, second)));

    assertThat(table(comparison, "methodsSummary")).startsWith("a+ls|1.00|0|1|0|20|1|1|≤ 20");
    assertThat(ProfileCharts.of(comparison)).map(Chart::id).containsExactly("profile");
  }

  @Test
  void theTightestBoundOnAModelThatIsMinimizedIsTheHighest() {
    List<RunResult> runs = new ArrayList<>();
    for (int bound : List.of(-25, -20)) {
      runs.add(
          new RunResult(
              "q",
              2,
              "prove",
              bound,
              runs("q", "prove", "10").get(0).outcome(),
              null,
              new RunResult.ModelResult(
                  false, BigDecimal.valueOf(-20), BigDecimal.valueOf(bound), null),
              null,
              null,
              ""));
    }

    assertThat(lines(BoundsTable.of(runs).get(0))).containsExactly("q ↓|2|-20|*-20");
    assertThat(BoundsTable.of(runs("g", "a", "1"))).isEmpty();
  }

  /** Each method has the same values on every instance. */
  private static MethodComparison onInstances(int count, String... values) {
    List<List<RunResult>> runs = new ArrayList<>();
    for (int graph = 0; graph < count; graph++) {
      String name = "graph" + graph;
      IntStream.range(0, values.length).forEach(m -> runs.add(runs(name, "m" + m, values[m])));
    }
    return compare(runs);
  }

  /** Makes each run that of a model whose objective is −2 times the cut. */
  private static List<RunResult> minimized(List<RunResult> runs) {
    List<RunResult> models = new ArrayList<>();
    for (RunResult run : runs) {
      RunResult.Outcome outcome = run.outcome();
      BigDecimal energy = outcome.value().multiply(BigDecimal.valueOf(-2));
      models.add(
          new RunResult(
              run.graph(),
              2,
              run.method(),
              run.seed(),
              outcome,
              run.bestSeconds(),
              new RunResult.ModelResult(false, energy, null, null),
              null,
              null,
              ""));
    }
    return models;
  }

  private static MethodComparison compare(List<List<RunResult>> runs) {
    return new MethodComparison(runs.stream().flatMap(List::stream).toList(), method -> true);
  }

  private static List<String> table(MethodComparison comparison, String macro) {
    MethodTables tables = new MethodTables(comparison);
    Grid grid =
        Stream.concat(tables.overall().stream(), tables.details().stream())
            .filter(one -> one.macro().equals(macro))
            .findAny()
            .orElseThrow();
    return lines(grid);
  }
}
