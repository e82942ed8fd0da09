package maxccut.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import maxccut.io.InputException;
import maxccut.report.chart.Chart;
import maxccut.report.data.Conditions;
import maxccut.report.data.Fact;
import maxccut.report.data.Published;
import maxccut.report.data.Results;
import maxccut.report.data.ResultsFile;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.Tally;
import maxccut.report.page.Html;
import maxccut.report.page.Page;
import maxccut.report.plots.RunCharts;
import maxccut.report.tables.EngineTables;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Headlines;
import maxccut.report.tables.InstanceTables;
import maxccut.report.tables.Latex;
import maxccut.report.tables.SummaryTables;
import maxccut.run.store.Lock;
import maxccut.run.store.Manifest;
import maxccut.run.store.RunFolder;

/** The tables and the page for a set of results. They depend on nothing but those results. */
public record Report(List<Row> rows, String provenance, Conditions conditions) {

  private static final int MOST_ROWS_IN_SUMMARY = 30;

  /** Returns the report on the paper's own figures. */
  public static Report published() {
    return new Report(Published.rows(), Published.PROVENANCE, Conditions.PAPER);
  }

  /** Returns the report on a folder's records, or without those on its {@code results.csv}. */
  public static Report of(RunFolder folder, Consumer<String> warnings) {
    Manifest manifest = folder.readManifest();
    List<Row> rows =
        folder.hasRecords()
            ? Results.gather(folder, manifest, warnings)
            : ResultsFile.read(folder.results());
    if (rows.size() != manifest.instances().size()) {
      throw new InputException(
          "%s: has %d instances, the manifest %d"
              .formatted(folder.results(), rows.size(), manifest.instances().size()));
    }
    Conditions conditions = new Conditions(manifest.settings(), manifest.environments());
    return new Report(rows, conditions.describe(rows), conditions);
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

  /** Writes the LaTeX files in one folder, and the page with its charts in that or another. */
  public void write(Path tables, Path page) throws IOException {
    Latex.write(tables, files(), provenance);
    List<Chart> charts = RunCharts.of(rows, conditions);
    for (Chart chart : charts) {
      chart.write(page, provenance);
    }
    RunFolder.write(page.resolve(Html.FILE), Page.html(rows, provenance, conditions, charts));
  }

  /** Returns a few lines for the terminal: the instances if they are few, and the main counts. */
  public String summary() {
    StringBuilder text = new StringBuilder();
    if (rows.size() <= MOST_ROWS_IN_SUMMARY) {
      text.append(InstanceTables.overview(rows).plainText()).append('\n');
    }
    text.append(provenance).append('\n');
    Tally tally = Tally.of(rows);
    text.append("Instances counted: ").append(tally.size()).append('.');
    Map<String, Fact> counts = new LinkedHashMap<>();
    counts.put(" Starts proved optimal: ", Fact.START_OPTIMAL);
    counts.put(" Improvable: ", Fact.IMPROVABLE);
    counts.put(" Improved by LS: ", Fact.LS_IMPROVES);
    counts.put(" By the ILP: ", Fact.ILP_IMPROVES);
    counts.put(" By both: ", Fact.BOTH_IMPROVE);
    counts.forEach(
        (label, fact) -> {
          Tally.Count count = tally.count(fact);
          if (count.unknown() < tally.size()) {
            text.append(label).append(count.text()).append('.');
          }
        });
    return text.toString();
  }

  /** Returns where a folder's output is, for the user. */
  public static String locations(Path tables, Path page) {
    return "Tables: %s (pdflatex tables.tex there shows them all)\nReport: %s"
        .formatted(tables, page.resolve(Html.FILE));
  }

  private Map<String, List<Grid>> files() {
    // The paper's source expects its three macros, even if one has no lines.
    List<Integer> colorCounts =
        Stream.concat(Stream.of(2, 3, 4), rows.stream().map(Row::colors))
            .distinct()
            .sorted()
            .toList();
    Map<String, List<Grid>> files = new LinkedHashMap<>();
    List<Grid> comparison = new ArrayList<>(List.of(Headlines.grid(rows)));
    files.put("tableImpSmall.tex", SummaryTables.of(rows));
    files.put("tabmini.tex", List.of(InstanceTables.mini(rows)));
    for (int colors : colorCounts) {
      files.put("tab" + colors + ".tex", List.of(InstanceTables.full(rows, colors)));
      comparison.add(InstanceTables.comparison(rows, colors));
    }
    files.put("comparison.tex", comparison);
    if (rows.stream().anyMatch(row -> row.planned(RunKind.LS_PAPER))) {
      List<Grid> engines = new ArrayList<>(List.of(EngineTables.summary(rows)));
      colorCounts.forEach(colors -> engines.add(EngineTables.perGraph(rows, colors)));
      files.put("engines.tex", engines);
    }
    return files;
  }
}
