package maxccut.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import maxccut.report.chart.Chart;
import maxccut.report.findings.FindingTables;
import maxccut.report.findings.FindingTexts;
import maxccut.report.findings.Findings;
import maxccut.report.findings.PaperClaim;
import maxccut.report.methods.MethodTables;
import maxccut.report.page.Analysis;
import maxccut.report.page.Html;
import maxccut.report.page.Page;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Latex;
import maxccut.report.tables.PaperTables;
import maxccut.run.store.RunFolder;

/** Writes the files of a report. A file that would have no content is left out. */
record ReportFiles(Analysis analysis, String provenance) {
  /** These can lose their content as further runs finish, and must not stay with old figures. */
  private static final List<String> PASSING_CHARTS = List.of("profile", "times", "gaps", "radii");

  void writeLatex(Path folder) throws IOException {
    Map<String, List<Grid>> files = new LinkedHashMap<>();
    if (analysis.repeatsPaper()) {
      files.put("findings.tex", findings());
      files.put("methods.tex", methods());
    } else {
      files.put("methods.tex", methods());
      files.put("findings.tex", findings());
    }
    files.values().removeIf(List::isEmpty);
    files.putAll(
        new PaperTables(analysis.rows(), analysis.conditions(), analysis.paperNote())
            .files(analysis.repeatsPaper()));
    Latex.write(folder, files, provenance);
  }

  /** Writes the page, its charts, and the figures of its tables as CSV. */
  void writePage(Path folder) throws IOException {
    List<Chart> charts = analysis.charts();
    for (Chart chart : charts) {
      chart.write(folder, provenance);
    }
    for (String id : PASSING_CHARTS) {
      if (charts.stream().noneMatch(chart -> chart.id().equals(id))) {
        Chart.delete(folder, id);
      }
    }
    if (!analysis.findings().isEmpty()) {
      RunFolder.write(
          folder.resolve(FindingTables.CSV_FILE), FindingTables.csv(analysis.findings()));
    }
    if (analysis.methods().methodCount() > 0) {
      RunFolder.write(
          folder.resolve(MethodTables.CSV_FILE), new MethodTables(analysis.methods()).csv());
    }
    RunFolder.write(folder.resolve(Html.FILE), Page.html(analysis, provenance));
  }

  /** Each caption says what the counts count, since a table may be printed alone. */
  private List<Grid> findings() {
    Findings findings = analysis.findings();
    String basis = new FindingTexts(findings).basis();
    return Stream.of(PaperClaim.values())
        .map(claim -> FindingTables.grid(findings, claim).withNote(basis))
        .filter(grid -> !grid.isEmpty())
        .toList();
  }

  private List<Grid> methods() {
    MethodTables tables = new MethodTables(analysis.methods());
    return Stream.of(tables.overall(), tables.details(), analysis.bounds())
        .flatMap(List::stream)
        .toList();
  }
}
