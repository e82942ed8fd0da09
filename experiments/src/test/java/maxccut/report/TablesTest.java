package maxccut.report;

import static maxccut.report.Rows.flip;
import static maxccut.report.Rows.lines;
import static maxccut.report.Rows.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import maxccut.report.data.Published;
import maxccut.report.data.ResultsFile;
import maxccut.report.data.Row;
import maxccut.report.tables.BesideTable;
import maxccut.report.tables.EngineTables;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Headlines;
import maxccut.report.tables.InstanceTables;
import maxccut.report.tables.Latex;
import maxccut.report.tables.SummaryTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
  private static final List<Row> ROWS =
      List.of(
          row("G1", 3, "10 12 9 14 11 13", flip(2, 10), flip(5, 20)),
          row("G2", 3, "10 11 8 15 10 15", flip(3, 10.001)),
          row("G3", 3, "10 11 12 12 12 12", flip(3, 60.001)),
          row("G4", 3, "10 10 10 10 10 11"),
          row("G5", 3, "10 10 7 12 10 12"),
          row("G23", 3, "10 11 7 12 10 12", flip(9, 1)));

  @Test
  void thePublishedFiguresGiveThePapersCounts() {
    assertThat(lines(Headlines.grid(Published.rows(), true)))
        .contains(
            "starts proved optimal|22|22",
            "improvable|188|188",
            "proved optimal after improvement|8|8",
            "improved by LS|69|69",
            "improved by the ILP|43|43",
            "improved by both|35|35",
            "improved by LS and not by the ILP|34|34",
            "c > 2: the ILP alone is best|23|23",
            "c > 2: LS alone is best|38|38",
            "c > 2: they tie above the start|6|6");
    assertThat(lines(summary(Published.rows(), "improvementType")))
        .containsExactly(
            "unit c = 2|31|?|?|?|3|2",
            "unit c = 3|30|?|?|?|8|3",
            "unit c = 4|28|?|?|?|9|4",
            "signed c = 2|29|?|?|?|2|6",
            "signed c = 3|36|?|?|?|22|14",
            "signed c = 4|34|?|?|?|25|14",
            "sum|188|?|?|?|69|43");
  }

  @Test
  void thePublishedFiguresGiveThePapersLines() {
    assertThat(lines(InstanceTables.full(Published.rows(), 2)))
        .hasSize(70)
        .contains(
            "g11|800|1600|*564|—|—|*564|—|*564|—|*564",
            "g58|5000|29570|19289|*19290|*19290|24833|—|24833|*19290|25197",
            "g72|10000|20000|6998|—|*7004|7013|*7004|7013|7002|7014");
    Grid mini = InstanceTables.mini(Published.rows());
    assertThat(lines(mini)).hasSize(35);
    assertThat(Latex.macros(List.of(mini), ""))
        .contains(
            "g62 & 7\\,000 & 14\\,000 & 5\\,686 & \\bfseries 5\\,710 & 5\\,706 & 5\\,981 \\\\");
  }

  @Test
  void summariesCountFlipsByTimeAndSizeAndLeaveOutG23() {
    assertThat(lines(summary(ROWS, "improvementC"))).endsWith("sum|4|1|1|1|3|2");
    assertThat(summary(ROWS, "firstType").header()).containsExactly("", "2", "3");
    assertThat(lines(summary(ROWS, "firstType"))).endsWith("sum|1|2");
    assertThat(summary(ROWS, "largestType").header()).containsExactly("", "3", "4", "5");
    assertThat(lines(summary(ROWS, "largestType"))).endsWith("sum|2|0|1");
    assertThat(lines(summary(ROWS, "firstILPBadType"))).endsWith("sum|1");
    assertThat(lines(InstanceTables.mini(ROWS))).hasSize(4);
    assertThat(lines(InstanceTables.full(ROWS, 3))).hasSize(6);
  }

  @Test
  void whatHasNotFinishedIsUnknownAndNeverNoImprovement() {
    List<Row> rows = List.of(ROWS.get(0), row("G2", 3, "10 ? 9 14 ? ?"));

    assertThat(lines(InstanceTables.full(rows, 3))).endsWith("g2|9|12|*10|?|?|?|—|14|?|?");
    assertThat(lines(InstanceTables.mini(rows))).hasSize(2);
    assertThat(lines(summary(rows, "improvementType"))).endsWith("sum|1+?|1+?|?|?|1+?|1+?");
    assertThat(summary(rows, "firstType").header()).containsExactly("", "2", "?");
  }

  @Test
  void thePaperHasASecondColumnOnlyBesideAPartOfItsInstances() {
    List<Row> rows =
        List.of(row("G11", 3, "669 670 1 900 669 900"), row("G12", 3, "600 601 1 900 602 900"));

    assertThat(Headlines.grid(Published.rows(), true).header())
        .containsExactly("", "paper", "these results");
    assertThat(lines(Headlines.grid(rows, true)))
        .contains(
            "improved by LS|69|1|2",
            "the ILP's bound at most the paper's|||0",
            "instances whose start here is at least the paper's|||1",
            "of these, improved by LS||0|1",
            "of these, improved by the ILP||1|0");
  }

  @Test
  void theEnginesAreComparedWhereBothHaveFinished() {
    List<Row> rows =
        List.of(
            Rows.withPaperEngine(ROWS.get(0), "11", 2, flip(2, 1)),
            Rows.withPaperEngine(ROWS.get(1), "10", 3),
            ROWS.get(2),
            Rows.withPaperEngine(ROWS.get(3), "10", 9),
            Rows.withPaperEngine(ROWS.get(5), "12", 1, flip(2, 1)));

    assertThat(lines(EngineTables.summary(rows)))
        .containsExactly("unit random, c = 3|3|1|0|2.5|2|2|4", "all|3|1|0|2.5|2|2|4");
    assertThat(lines(EngineTables.perGraph(rows, 3)))
        .startsWith("g1|10|11|2|*12|4", "g2|10|—|3|*11|4", "g3|10|?|?|*11|4");
  }

  @Test
  void aRunStandsBesideThePaperAndAnother() {
    List<Row> longer =
        List.of(row("G11", 3, "669 671 1 900 669 700"), row("mine", 3, "1 1 1 2 1 2"));
    List<Row> shorter = List.of(ROWS.get(0), row("G11", 3, "660 661 1 900 662 800"));

    assertThat(lines(BesideTable.of(longer, "30m", shorter, "20s")))
        .containsExactly(
            "g11|3|paper|669|—|?|*671|*671",
            "g11|3|30m|669|*671|4|—|700",
            "g11|3|20s|660|661|4|662|800",
            "mine|3|30m|*1|—|4|—|2");
  }

  @Test
  void onlyAValueFromOutsideThePaperCanBePassed() {
    // Outside the paper we know a value for G1 with c = 2, and none for G6 with c = 4.
    List<Row> rows =
        List.of(
            row("G1", 2, "11625 11625 ? ? ? ?"),
            row("G2", 2, "11620 11620 ? ? ? ?"),
            row("G6", 4, "99999 99999 ? ? ? ?"));

    assertThat(lines(Headlines.grid(rows, true)))
        .contains(
            "best value above the paper's|||2",
            "the ILP's bound at most the paper's|||?",
            "instances with a value that we found published outside the paper|||2",
            "of these, above the best value that we found published|||1");
  }

  @Test
  void resultsSurviveTheirFile(@TempDir Path folder) throws IOException {
    List<Row> rows =
        List.of(
            Rows.withPaperEngine(ROWS.get(0), "11", 2, flip(7, 3)),
            row(Rows.AWKWARD, 12, "-0.25 ? 1234.5 2000 ? ?"));
    Path file = Files.writeString(folder.resolve("results.csv"), ResultsFile.print(rows));

    assertThat(file).content().startsWith("graph,c,n,m,moh,ls,ilp,ub,ilp1,ub1,ilp2,ub2,");
    assertThat(ResultsFile.read(file)).isEqualTo(rows);
  }

  @Test
  void allTablesCompile(@TempDir Path folder) throws Exception {
    List<Row> awkward =
        List.of(
            Rows.withPaperEngine(ROWS.get(0), "11", 2, flip(7, 3)),
            row(Rows.AWKWARD, 3, "-0.25 1234.5 ? ? ? ?", flip(1, 0), flip(30, 1)),
            row("*", 12, "? ? ? ? ? ?"));
    List<Report> reports =
        List.of(
            Report.published(),
            Rows.report(awkward, Rows.runs(Rows.AWKWARD, Rows.AWKWARD, "-1 failed"), Rows.AWKWARD),
            Rows.report(ROWS.subList(3, 5), List.of(), "No flips."));
    for (Report report : reports) {
      report.write(folder, folder);
      assertThat(Tools.run(folder, "pdflatex", "-interaction=nonstopmode", "tables.tex"))
          .contains("Output written on tables.pdf");
    }
  }

  @Test
  void aRunOfOtherMethodsWritesTheirComparisonAndNoEmptyTable(@TempDir Path folder)
      throws IOException {
    Rows.report(List.of(Rows.bare("G11")), Rows.runs("G11", "mine", "560 562"), "")
        .write(folder, folder);

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "methods.tex", "tables.tex", "methods.csv", "report.html", "charts");
    assertThat(folder.resolve("charts").toFile().list())
        .containsExactlyInAnyOrder("profile.svg", "profile.pdf");
  }

  @Test
  void aRunOnOtherGraphsLeadsWithTheMethodsAndKeepsThePapersTablesThatHaveLines(
      @TempDir Path folder) throws IOException {
    Rows.report(List.of(row("mine.csv", 3, "8 9 8 10 8 10", flip(3, 1))), List.of(), "")
        .write(folder, folder);

    assertThat(folder.toFile().list())
        .contains("tab3.tex", "comparison.tex")
        .doesNotContain("tab2.tex", "findings.tex", "findings.csv");
    assertThat(folder.resolve("comparison.tex")).content().doesNotContain("paper", "comparisonTwo");
    assertThat(folder.resolve("tables.tex"))
        .content()
        .containsSubsequence("showtable{\\methodsSummary}", "showtable{\\tabThree}");
  }

  @Test
  void aChartThatHasLostItsContentGoes(@TempDir Path folder) throws IOException {
    Rows.report(List.of(row("mine", 3, "8 8 8 10 8 10")), List.of(), "").write(folder, folder);
    assertThat(folder.resolve("charts/gaps.pdf")).exists();

    Rows.report(List.of(row("mine", 3, "8 8 8 10 8 8")), List.of(), "").write(folder, folder);
    assertThat(folder.resolve("charts/gaps.pdf")).doesNotExist();
  }

  @Test
  void aRunOfThePapersProtocolDefinesAllOfItsMacros(@TempDir Path folder) throws IOException {
    Rows.report(ROWS, List.of(), "").write(folder, folder);

    assertThat(folder.toFile().list()).contains("tab2.tex", "tab4.tex", "findings.csv");
  }

  private static Grid summary(List<Row> rows, String macro) {
    return SummaryTables.of(rows, true, true).stream()
        .filter(grid -> grid.macro().equals(macro))
        .findAny()
        .orElseThrow();
  }
}
