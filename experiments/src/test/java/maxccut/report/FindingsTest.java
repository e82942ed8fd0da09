package maxccut.report;

import static maxccut.report.data.Truth.NO;
import static maxccut.report.data.Truth.UNKNOWN;
import static maxccut.report.data.Truth.YES;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import maxccut.backend.Backend;
import maxccut.kflip.Engine;
import maxccut.report.data.Conditions;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.Truth;
import maxccut.report.page.Finding;
import maxccut.report.page.Findings;
import maxccut.run.store.Settings;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private static final Conditions SHORT_ON_SCIP = conditions(10, Backend.SCIP);

  @Test
  void thePapersOwnFiguresHoldAsFarAsTheyArePublished() {
    assertThat(verdicts(Published.rows(), Conditions.PAPER))
        .containsExactly(YES, YES, YES, UNKNOWN, UNKNOWN);
  }

  @Test
  void improvingWeakStartsShowsNothing() {
    List<Finding> findings = Findings.of(rows(-50, 10, 0, 1800), Conditions.PAPER);

    assertThat(findings).map(Finding::holds).containsOnly(UNKNOWN);
    assertThat(findings.get(1).reason()).contains("starts are below the paper's");
  }

  @Test
  void aShortRunCanConfirmFlipsButNotARaceOrATime() {
    List<Finding> findings = Findings.of(rows(0, 1, 0, 10), SHORT_ON_SCIP);

    assertThat(findings).map(Finding::holds).containsExactly(YES, YES, UNKNOWN, YES, UNKNOWN);
    assertThat(findings.get(2).reason()).contains("SCIP", "the ILP had 10s");
    assertThat(verdicts(rows(0, 1, 0, 1800), Conditions.PAPER)).containsOnly(YES);
  }

  @Test
  void onlyAFullRunFromThePapersStartsCanRefute() {
    assertThat(verdicts(rows(0, 0, 1, 1800), Conditions.PAPER)).startsWith(NO, NO, NO);
    assertThat(verdicts(rows(0, 0, 1, 10), SHORT_ON_SCIP)).containsOnly(UNKNOWN);
    assertThat(verdicts(rows(5, 0, 0, 1800), Conditions.PAPER)).containsOnly(UNKNOWN);
  }

  @Test
  void fewInstancesOrStarvedRunsShowNothing() {
    assertThat(verdicts(rows(0, 1, 0, 1800).subList(100, 105), Conditions.PAPER))
        .containsOnly(UNKNOWN);
    assertThat(Findings.of(rows(0, 1, 0, 4), Conditions.PAPER))
        .allMatch(finding -> finding.reason().contains("starved"));
  }

  @Test
  void thePapersEngineIsJudgedByItsOwnFlips() {
    List<Row> rows =
        rows(0, 1, 0, 10).stream()
            .map(row -> Rows.withPaperEngine(row, row.value(RunKind.MOH).toString(), 3))
            .map(Row::withPaperEngine)
            .toList();

    assertThat(Findings.of(rows, SHORT_ON_SCIP.withPaperEngine()).get(0).ours())
        .isEqualTo("0 of 140");
  }

  @Test
  void aRunThatHasNotFinishedIsNotCountedAsOneThatFoundNothing() {
    List<Row> pending = rows(0, 1, 0, 10).stream().map(Row::withPaperEngine).toList();

    assertThat(Findings.of(pending, SHORT_ON_SCIP))
        .allMatch(
            finding -> finding.ours().endsWith("of 0") && finding.reason().contains("missing"));
  }

  private static List<Truth> verdicts(List<Row> rows, Conditions conditions) {
    return Findings.of(rows, conditions).stream().map(Finding::holds).toList();
  }

  private static Conditions conditions(double seconds, Backend backend) {
    return new Conditions(
        new Settings(seconds, null, 1L, Engine.FAST, backend, backend.name(), null), List.of());
  }

  /**
   * Returns the paper's instances with its starts moved by an offset, and gains on top of those.
   */
  private static List<Row> rows(int offset, int lsGain, int ilpGain, double cpuSeconds) {
    List<Row> rows = new ArrayList<>();
    for (Row paper : Published.rows()) {
      Map<RunKind, Row.Outcome> outcomes = new EnumMap<>(RunKind.class);
      Map.of(RunKind.MOH, 0, RunKind.LS, lsGain, RunKind.ILP1, ilpGain, RunKind.ILP2, ilpGain)
          .forEach(
              (kind, gain) -> {
                BigDecimal value = paper.value(RunKind.MOH).add(BigDecimal.valueOf(offset + gain));
                outcomes.put(
                    kind, new Row.Outcome("time-limit", value, null, 1800.0, cpuSeconds, null));
              });
      List<Row.ReportedFlip> flips = lsGain > 0 ? List.of(Rows.flip(5, 1)) : List.of();
      rows.add(
          new Row(
              paper.graph(),
              paper.colors(),
              1,
              1,
              paper.weights(),
              outcomes,
              Map.of(RunKind.LS, new Row.Climb(flips, null))));
    }
    return rows;
  }
}
