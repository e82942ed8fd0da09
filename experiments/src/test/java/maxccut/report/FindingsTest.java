package maxccut.report;

import static maxccut.report.findings.Judgment.Standing.NOT_REPRODUCED;
import static maxccut.report.findings.Judgment.Standing.OPEN;
import static maxccut.report.findings.Judgment.Standing.REPRODUCED;
import static maxccut.report.findings.PaperClaim.FIRST_FLIP_ABOVE_TWO;
import static maxccut.report.findings.PaperClaim.FIRST_FLIP_WITHIN_A_MINUTE;
import static maxccut.report.findings.PaperClaim.LS_BEATS_ILP;
import static maxccut.report.findings.PaperClaim.LS_IMPROVES_STARTS;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import maxccut.backend.Backend;
import maxccut.kflip.Engine;
import maxccut.report.data.Conditions;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.RunResult;
import maxccut.report.findings.Finding;
import maxccut.report.findings.FindingTables;
import maxccut.report.findings.FindingTexts;
import maxccut.report.findings.Findings;
import maxccut.report.findings.Judgment;
import maxccut.report.findings.Judgment.Standing;
import maxccut.report.findings.PaperClaim;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private static final Conditions SHORT = Rows.conditions(10, Engine.FAST, Backend.SCIP);

  /** What the runs make of one of the paper's instances. */
  private record Script(int startOffset, RunResult.Climb climb, int ilpGain, double seconds) {}

  @Test
  void thePapersFiguresAgreeWithEachOther() {
    double[] sizes = Published.firstFlipSizes();

    assertThat(sizes).hasSize(69);
    assertThat(DoubleStream.of(sizes).filter(size -> size > 2))
        .hasSize(Published.FIRST_FLIPS_ABOVE_TWO);
    assertThat(Math.round(100 * DoubleStream.of(sizes).average().orElseThrow()) / 100.0)
        .isEqualTo(Published.MEAN_FIRST_FLIP_SIZE);
  }

  @Test
  void aRunLikeThePapersReproducesEverything() {
    assertThat(standings(rows(paper -> new Script(0, flip(5, 1), 0, 1800)), Conditions.PAPER))
        .containsOnly(REPRODUCED);
  }

  @Test
  void aShortRunRefutesByItsRadiusButNotShortOfIt() {
    Judgment settled = improves(rows(paper -> new Script(0, noFlip(10), 0, 10)));
    Judgment unsettled = improves(rows(paper -> new Script(0, noFlip(9), 0, 10)));

    assertThat(settled.standing()).isEqualTo(NOT_REPRODUCED);
    assertThat(unsettled)
        .isEqualTo(
            new Judgment(
                OPEN,
                "LS stopped short of the paper's radius on 140 of the starts",
                "make findings"));
  }

  @Test
  void aFlipLargerThanAnyInThePaperDoesNotCount() {
    Findings findings = new Findings(rows(paper -> new Script(0, flip(11, 1), 0, 10)), SHORT);

    assertThat(findings.overall(LS_IMPROVES_STARTS).counts().ours().sum()).isZero();
    assertThat(findings.overall(FIRST_FLIP_ABOVE_TWO).instances()).as("c = 2").isEqualTo(70);
  }

  @Test
  void aFewStartsInDoubtDoNotKeepAClearFindingOpen() {
    assertThat(
            improves(
                    rows(
                        paper ->
                            new Script(
                                0, paper.graph().equals("G1") ? noFlip(3) : flip(3, 1), 0, 10)))
                .standing())
        .isEqualTo(REPRODUCED);
  }

  @Test
  void improvingWeakStartsShowsNothing() {
    Judgment judgment = improves(rows(paper -> new Script(-50, flip(5, 1), 0, 10)));

    assertThat(judgment.standing()).isEqualTo(OPEN);
    assertThat(judgment.reason()).startsWith("weak starts");
    assertThat(judgment.settledBy()).isEqualTo("make findings TIME=100s");
  }

  @Test
  void smallFlipsFromWeakStartsRefuteNothing() {
    List<Row> weak = rows(paper -> new Script(-50, flip(1, 1), 0, 10));
    List<Row> strong = rows(paper -> new Script(0, flip(1, 1), 0, 10));

    assertThat(new Findings(weak, SHORT).overall(FIRST_FLIP_ABOVE_TWO).judgment().standing())
        .isEqualTo(OPEN);
    assertThat(new Findings(strong, SHORT).overall(FIRST_FLIP_ABOVE_TWO).judgment().standing())
        .isEqualTo(NOT_REPRODUCED);
  }

  @Test
  void bothSidesCountTheSameInstances() {
    List<Row> rows = rows(paper -> new Script(paper.colors() == 3 ? 0 : -1, noFlip(13), 0, 10));

    assertThat(FindingTables.csv(new Findings(rows, SHORT)))
        .startsWith("finding,subset,instances,paper,ours,verdict,")
        .contains(
            "\nls_improves_starts,all,140,64,0,not reproduced,",
            "\nls_improves_starts,all with strong starts,70,30,0,not reproduced,",
            "\nls_improves_starts,large,34,27,0,not reproduced,");
  }

  @Test
  void whereThePaperImprovedNothingNeitherNeedWe() {
    List<Row> rows =
        Row.where(
            rows(paper -> new Script(0, noFlip(13), 0, 10)),
            row -> Published.twin(row).value(RunKind.LS) == null);

    assertThat(improves(rows).standing()).isEqualTo(OPEN);
  }

  @Test
  void seedsAreNotFurtherInstances() {
    List<Row> few = rows(paper -> new Script(0, flip(5, 1), 0, 10)).subList(100, 105);
    List<Row> manySeeds = Stream.generate(() -> few).limit(20).flatMap(List::stream).toList();
    assertThat(improves(manySeeds))
        .isEqualTo(
            new Judgment(OPEN, "a verdict takes 10 instances, and there are 5", "make findings"));

    List<Row> twoSeeds = new ArrayList<>(rows(paper -> new Script(0, flip(5, 1), 0, 10)));
    twoSeeds.addAll(rows(paper -> new Script(0, noFlip(13), 0, 10)));
    Finding mixed = new Findings(twoSeeds, SHORT).overall(LS_IMPROVES_STARTS);
    assertThat(mixed.instances()).isEqualTo(140);
    assertThat(mixed.counts().ours().sum()).isEqualTo(70);
  }

  @Test
  void onlyThePapersEngineCanSettleTheTime() {
    List<Row> quick = rows(paper -> new Script(0, flip(5, 1), 0, 10));
    List<Row> late = rows(paper -> new Script(0, flip(5, 61), 0, 1800));

    Judgment ours = new Findings(quick, SHORT).overall(FIRST_FLIP_WITHIN_A_MINUTE).judgment();
    assertThat(ours.standing()).isEqualTo(OPEN);
    assertThat(ours.reason()).isEqualTo("the paper's engine was not run");
    List<Row> cutShort = quick.stream().map(row -> Rows.withPaperEngine(row, "1", 4)).toList();
    assertThat(
            new Findings(cutShort, SHORT).overall(FIRST_FLIP_WITHIN_A_MINUTE).judgment().reason())
        .startsWith("the paper's engine has not had its minute");
    List<Row> both =
        quick.stream().map(row -> Rows.withPaperEngine(row, "1", 4, Rows.flip(5, 9))).toList();
    assertThat(new Findings(both, SHORT).overall(FIRST_FLIP_WITHIN_A_MINUTE).judgment().standing())
        .isEqualTo(REPRODUCED);
    assertThat(
            new Findings(late, Conditions.PAPER)
                .overall(FIRST_FLIP_WITHIN_A_MINUTE)
                .judgment()
                .standing())
        .isEqualTo(NOT_REPRODUCED);
  }

  @Test
  void onlyGurobiWithThePapersTimeCanSettleTheRace() {
    List<Row> rows = rows(paper -> new Script(0, noFlip(13), 1, 1800));

    assertThat(new Findings(rows, SHORT).overall(LS_BEATS_ILP).judgment())
        .isEqualTo(
            new Judgment(
                OPEN,
                "our ILP had 10s on SCIP, and the paper's 30m on Gurobi",
                "make reproduce BACKEND=gurobi"));
    assertThat(new Findings(rows, Conditions.PAPER).overall(LS_BEATS_ILP).judgment().standing())
        .isEqualTo(NOT_REPRODUCED);
  }

  @Test
  void aRunThatHasNotFinishedIsNotOneThatFoundNothing() {
    List<Row> pending = rows(paper -> new Script(0, null, 0, 1800));

    assertThat(new Findings(pending, Conditions.PAPER).all())
        .map(Finding::judgment)
        .allMatch(judgment -> judgment.settledBy().equals("the same command again"));
  }

  @Test
  void theAnswerSplitsBySizeOnlyWhereTheVerdictsDiffer() {
    List<Row> rows =
        rows(paper -> new Script(0, paper.vertexCount() >= 5000 ? flip(3, 1) : noFlip(13), 0, 10));

    assertThat(new FindingTexts(new Findings(rows, SHORT)).answer())
        .map(FindingTexts.Headline::lead)
        .startsWith("Reproduced on large graphs", "Not reproduced on small graphs");
    assertThat(
            new FindingTexts(new Findings(rows(paper -> new Script(0, flip(3, 1), 0, 10)), SHORT))
                .answer())
        .hasSameSizeAs(PaperClaim.values());
  }

  private static Judgment improves(List<Row> rows) {
    return new Findings(rows, SHORT).overall(LS_IMPROVES_STARTS).judgment();
  }

  private static List<Standing> standings(List<Row> rows, Conditions conditions) {
    Findings findings = new Findings(rows, conditions);
    return Stream.of(PaperClaim.values())
        .map(claim -> findings.overall(claim).judgment().standing())
        .toList();
  }

  private static RunResult.Climb flip(int size, double seconds) {
    return new RunResult.Climb(List.of(Rows.flip(size, seconds)), 0);
  }

  private static RunResult.Climb noFlip(int radius) {
    return new RunResult.Climb(List.of(), radius);
  }

  private static List<Row> rows(Function<Row, Script> scripts) {
    return Published.rows().stream().map(paper -> row(paper, scripts.apply(paper))).toList();
  }

  private static Row row(Row paper, Script script) {
    int lsGain = script.climb() == null ? 0 : script.climb().flips().size();
    Map<RunKind, RunResult.Outcome> outcomes = new EnumMap<>(RunKind.class);
    Map.of(RunKind.MOH, 0, RunKind.LS, lsGain, RunKind.ILP1, 0, RunKind.ILP2, script.ilpGain())
        .forEach(
            (kind, gain) -> {
              BigDecimal value =
                  paper.value(RunKind.MOH).add(BigDecimal.valueOf(script.startOffset() + gain));
              outcomes.put(
                  kind,
                  new RunResult.Outcome(
                      "time-limit", value, null, script.seconds(), script.seconds(), null));
            });
    if (script.climb() == null) {
      outcomes.put(RunKind.LS, RunResult.Outcome.PENDING);
    }
    return Rows.row(
        new Row(
            paper.graph(),
            paper.colors(),
            paper.vertexCount(),
            paper.edgeCount(),
            paper.weights(),
            Map.of()),
        outcomes,
        script.climb());
  }
}
