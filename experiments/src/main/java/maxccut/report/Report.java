package maxccut.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import maxccut.report.data.Conditions;
import maxccut.report.data.Published;
import maxccut.report.data.Results;
import maxccut.report.data.Row;
import maxccut.report.data.RunResult;
import maxccut.report.page.Analysis;
import maxccut.report.page.Html;
import maxccut.run.store.Lock;
import maxccut.run.store.Manifest;
import maxccut.run.store.RunFolder;

/**
 * The tables and the page for a set of results. They depend on nothing but those results.
 *
 * @param rows one for each instance, with the first seed
 * @param everySeed a row for each instance and seed
 */
public record Report(
    List<Row> rows,
    List<Row> everySeed,
    List<RunResult> runs,
    String provenance,
    Conditions conditions) {

  /** Returns the report on the paper's own figures. */
  public static Report published() {
    return new Report(
        Published.rows(), List.of(), List.of(), Published.PROVENANCE, Conditions.PAPER);
  }

  /** Returns the report on a folder's records, or without those on its CSV files. */
  public static Report of(RunFolder folder, Consumer<String> warnings) {
    Manifest manifest = folder.readManifest();
    List<RunResult> runs = Results.runs(folder, manifest, warnings);
    Conditions conditions = new Conditions(manifest.settings(), manifest.environments());
    return new Report(
        Results.rows(manifest, runs, manifest.firstSeed()),
        manifest.seeds().stream()
            .flatMap(seed -> Results.rows(manifest, runs, seed).stream())
            .toList(),
        runs,
        conditions.describe(runs),
        conditions);
  }

  /** Brings a folder's {@code results.csv}, tables and page up to date. */
  public static Report update(RunFolder folder, Consumer<String> warnings) throws IOException {
    if (!folder.hasRecords()) {
      Report report = of(folder, warnings);
      report.write(folder.tables(), folder.root());
      return report;
    }
    try (Lock unused = folder.lock()) {
      Report report = of(folder, warnings);
      // With the machines that drivers have noted, the manifest and the results are enough to
      // publish.
      folder.updateManifest();
      Results.write(folder);
      report.write(folder.tables(), folder.root());
      return report;
    }
  }

  public Analysis analysis() {
    return Analysis.of(rows, everySeed, runs, conditions);
  }

  /** Writes the LaTeX files in one folder, and the page with its charts in that or another. */
  public void write(Path tables, Path page) throws IOException {
    ReportFiles files = new ReportFiles(analysis(), provenance);
    files.writeLatex(tables);
    files.writePage(page);
  }

  /** Returns a few lines for the terminal. */
  public String summary() {
    return new TerminalSummary(analysis(), provenance).text();
  }

  /** Returns where a folder's output is, for the user. */
  public static String locations(Path tables, Path page) {
    return "Tables: %s (pdflatex tables.tex there shows them all)\nReport: %s"
        .formatted(tables, page.resolve(Html.FILE));
  }
}
