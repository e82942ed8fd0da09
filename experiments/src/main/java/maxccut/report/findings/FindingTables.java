package maxccut.report.findings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maxccut.report.data.Csv;
import maxccut.report.data.Figures;
import maxccut.report.findings.Finding.Counts;
import maxccut.report.findings.Judgment.Standing;
import maxccut.report.stats.ClusteredSample;
import maxccut.report.stats.ConfidenceInterval;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Grid.Cell;

/** The findings as tables, and as {@code findings.csv}. */
public final class FindingTables {
  public static final String CSV_FILE = "findings.csv";

  private static final List<String> COLUMNS =
      List.of(
          ("finding,subset,instances,paper,ours,verdict,paper_instances,share,share_low,share_high,"
                  + "difference,difference_low,difference_high,p,paper_ilp,ours_ilp,reason,"
                  + "settled_by")
              .split(",", -1));

  private FindingTables() {}

  public static String csv(Findings findings) {
    return Csv.print(COLUMNS, findings.all().stream().map(FindingTables::csvLine).toList());
  }

  private static Map<String, String> csvLine(Finding finding) {
    Counts counts = finding.counts();
    Map<String, String> cells = new HashMap<>();
    cells.put("finding", finding.claim().id());
    cells.put("subset", finding.subsetLabel());
    cells.put("instances", Integer.toString(finding.instances()));
    cells.put("ours", Figures.count(counts.ours().sum()));
    cells.put("verdict", finding.judgment().standing().label());
    cells.put("reason", finding.judgment().reason());
    cells.put("settled_by", finding.judgment().settledBy());
    if (counts.paper() != null) {
      cells.put("paper", Integer.toString(counts.paper().count()));
      cells.put("paper_instances", Integer.toString(counts.paper().outOf()));
    }
    if (counts.ilp() != null) {
      cells.put("paper_ilp", Integer.toString(counts.ilp().paper()));
      cells.put("ours_ilp", Figures.count(counts.ilp().ours()));
    }
    if (finding.instances() > 0) {
      put(cells, "share", counts.ours().share());
      if (counts.lead() != null) {
        put(cells, "difference", counts.lead().pairedDifference());
        cells.put("p", Figures.rounded(counts.lead().pairedP(), 3));
      }
    }
    return cells;
  }

  private static void put(Map<String, String> cells, String column, ConfidenceInterval interval) {
    cells.put(column, Figures.fixed(interval.estimate(), 4));
    cells.put(column + "_low", Figures.fixed(interval.low(), 4));
    cells.put(column + "_high", Figures.fixed(interval.high(), 4));
  }

  /** Returns a claim's findings that have instances: on all starts, and then on the strong ones. */
  public static Grid grid(Findings findings, PaperClaim claim) {
    List<String> header =
        switch (claim) {
          case LS_IMPROVES_STARTS ->
              List.of("paper", "ours", "share, \\%", "ours less paper's", "p");
          case LS_BEATS_ILP ->
              List.of("paper: LS", "ILP", "ours: LS", "ILP", "our LS less our ILP", "p");
          case FIRST_FLIP_ABOVE_TWO, FIRST_FLIP_WITHIN_A_MINUTE -> List.of("ours", "share, \\%");
        };
    List<String> titles = new ArrayList<>(List.of("graphs", "instances"));
    titles.addAll(header);
    titles.add("verdict");
    List<List<List<Cell>>> blocks = new ArrayList<>();
    for (boolean strong : List.of(false, true)) {
      List<List<Cell>> block =
          findings.on(claim).stream()
              .filter(finding -> finding.strongStarts() == strong && finding.instances() > 0)
              .map(FindingTables::line)
              .toList();
      if (!block.isEmpty()) {
        blocks.add(block);
      }
    }
    return new Grid(
        "finding" + macro(claim),
        "%s. %s %s".formatted(claim.statement(), claim.rule(), legend(claim)),
        "lr|" + "r".repeat(header.size()) + "|l",
        titles,
        blocks);
  }

  private static String macro(PaperClaim claim) {
    return switch (claim) {
      case LS_IMPROVES_STARTS -> "Improves";
      case LS_BEATS_ILP -> "Ilp";
      case FIRST_FLIP_ABOVE_TWO -> "Size";
      case FIRST_FLIP_WITHIN_A_MINUTE -> "Time";
    };
  }

  private static String legend(PaperClaim claim) {
    return switch (claim) {
      case LS_IMPROVES_STARTS, LS_BEATS_ILP ->
          "The counts are of improved starts. A difference is in percentage points, with its 95%"
              + " interval in brackets; p is from McNemar's paired test.";
      case FIRST_FLIP_ABOVE_TWO, FIRST_FLIP_WITHIN_A_MINUTE ->
          "The instances are those whose start LS improves. Brackets hold the 95% interval.";
    };
  }

  private static List<Cell> line(Finding finding) {
    Counts counts = finding.counts();
    ClusteredSample lead = counts.lead();
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.of(finding.subsetLabel()));
    cells.add(Cell.of(finding.instances()));
    if (lead != null && counts.paper() != null) {
      cells.add(Cell.of(counts.paper().count()));
    }
    Cell ours = Cell.of(Figures.count(counts.ours().sum()));
    if (counts.ilp() == null) {
      cells.addAll(List.of(ours, percent(counts.ours().share())));
    } else {
      cells.addAll(
          List.of(
              Cell.of(counts.ilp().paper()), ours, Cell.of(Figures.count(counts.ilp().ours()))));
    }
    if (lead != null) {
      cells.addAll(List.of(percent(lead.pairedDifference()), Cell.of(Figures.p(lead.pairedP()))));
    }
    Standing standing = finding.judgment().standing();
    cells.add(Cell.of(standing.label()).boldIf(standing != Standing.OPEN));
    return cells;
  }

  private static Cell percent(ConfidenceInterval interval) {
    return Cell.signed(
        "%s (%s to %s)"
            .formatted(
                Figures.fixed(100 * interval.estimate(), 0),
                Figures.fixed(100 * interval.low(), 0),
                Figures.fixed(100 * interval.high(), 0)));
  }
}
