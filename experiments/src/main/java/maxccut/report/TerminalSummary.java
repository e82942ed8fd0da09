package maxccut.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import maxccut.report.data.Fact;
import maxccut.report.data.Tally;
import maxccut.report.findings.FindingTexts;
import maxccut.report.methods.MethodTables;
import maxccut.report.page.Analysis;
import maxccut.report.tables.Grid;
import maxccut.report.tables.PaperTables;

/** What a report says on the terminal: the instances if they are few, and last the answer. */
record TerminalSummary(Analysis analysis, String provenance) {
  private static final int MOST_ROWS = 30;

  String text() {
    List<Grid> grids = new ArrayList<>(perInstance());
    if (!analysis.repeatsPaper()) {
      grids.addAll(new MethodTables(analysis.methods()).overall());
    }
    List<String> lines = new ArrayList<>(grids.stream().map(Grid::plainText).toList());
    lines.add(provenance);
    if (!analysis.rows().isEmpty()) {
      lines.add(counts());
    }
    if (analysis.leadsWithFindings()) {
      lines.add("\nThe paper's findings, counting only flips no larger than it made:");
      new FindingTexts(analysis.findings()).answer().forEach(line -> lines.add(line.toString()));
    } else if (!analysis.repeatsPaper()) {
      lines.add(String.join(" ", analysis.methods().answer()));
    }
    return String.join("\n", lines);
  }

  private List<Grid> perInstance() {
    List<Grid> grids = new ArrayList<>();
    if (analysis.hasModels() || analysis.hasFurtherMethods()) {
      grids.addAll(new MethodTables(analysis.methods()).values());
      grids.addAll(analysis.bounds());
    } else {
      grids.addAll(new PaperTables(analysis.rows(), analysis.conditions(), "").overview());
    }
    grids.removeIf(grid -> grid.blocks().stream().mapToInt(List::size).sum() > MOST_ROWS);
    return grids;
  }

  private String counts() {
    Tally tally = Tally.of(analysis.rows());
    StringBuilder text = new StringBuilder("Instances counted: " + tally.size() + ".");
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
}
