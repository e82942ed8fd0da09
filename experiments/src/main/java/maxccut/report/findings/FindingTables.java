package maxccut.report.findings;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import maxccut.report.data.Csv;
import maxccut.report.data.Figures;
import maxccut.report.findings.Finding.IlpCount;
import maxccut.report.findings.Finding.PaperCount;
import maxccut.report.findings.Judgment.Standing;
import maxccut.report.stats.ClusteredSample;
import maxccut.report.stats.ConfidenceInterval;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Grid.Cell;
import maxccut.report.tables.Layout;

/** The findings as tables, and as {@code findings.csv}. */
public final class FindingTables {
  public static final String CSV_FILE = "findings.csv";

  private FindingTables() {}

  public static String csv(Findings findings) {
    Csv<Finding> csv =
        new Csv<Finding>()
            .add("finding", one -> one.claim().id())
            .add("subset", Finding::subsetLabel)
            .add("instances", Finding::instances)
            .add("paper", one -> one.paper().map(PaperCount::count).orElse(null))
            .add("ours", Finding::ours)
            .add("verdict", one -> one.standing().label())
            .add("paper_instances", one -> one.paper().map(PaperCount::outOf).orElse(null));
    addInterval(
        csv,
        "share",
        one ->
            Optional.of(one.counts().ours())
                .filter(ours -> ours.size() > 0)
                .map(ClusteredSample::share));
    addInterval(csv, "difference", one -> one.lead().map(ClusteredSample::pairedDifference));
    return csv.add(
            "p", one -> one.lead().map(lead -> Figures.rounded(lead.pairedP(), 3)).orElse(""))
        .add("paper_ilp", one -> one.ilp().map(IlpCount::paper).orElse(null))
        .add("ours_ilp", one -> one.ilp().map(ilp -> Figures.count(ilp.ours())).orElse(""))
        .add("reason", one -> one.judgment().reason())
        .add("settled_by", one -> one.judgment().settledBy())
        .print(findings.all());
  }

  private static void addInterval(
      Csv<Finding> csv, String column, Function<Finding, Optional<ConfidenceInterval>> interval) {
    csv.add(
        column,
        interval.andThen(found -> found.map(i -> Figures.fixed(i.estimate(), 4)).orElse("")));
    csv.add(
        column + "_low",
        interval.andThen(found -> found.map(i -> Figures.fixed(i.low(), 4)).orElse("")));
    csv.add(
        column + "_high",
        interval.andThen(found -> found.map(i -> Figures.fixed(i.high(), 4)).orElse("")));
  }

  /** Returns a claim's findings that have instances: on all starts, and then on the strong ones. */
  public static Grid grid(Findings findings, PaperClaim claim) {
    boolean ilp = claim == PaperClaim.LS_BEATS_ILP;
    boolean paired = ilp || claim == PaperClaim.LS_IMPROVES_STARTS;
    var layout =
        new Layout<Finding>()
            .add('l', "graphs", Finding::subsetLabel)
            .add("instances", Finding::instances)
            .rule();
    if (paired) {
      layout.add(ilp ? "paper: LS" : "paper", one -> one.paper().orElseThrow().count());
    }
    if (ilp) {
      layout
          .add("ILP", one -> one.ilp().orElseThrow().paper())
          .add("ours: LS", Finding::ours)
          .add("ILP", one -> Figures.count(one.ilp().orElseThrow().ours()));
    } else {
      layout
          .add("ours", Finding::ours)
          .add("share, \\%", one -> percent(one.counts().ours().share()));
    }
    if (paired) {
      layout
          .add(
              ilp ? "our LS less our ILP" : "ours less paper's",
              one -> percent(one.lead().orElseThrow().pairedDifference()))
          .add("p", one -> Figures.p(one.lead().orElseThrow().pairedP()));
    }
    layout
        .rule()
        .add(
            'l',
            "verdict",
            one -> Cell.of(one.standing().label()).boldIf(one.standing() != Standing.OPEN));
    String legend =
        paired
            ? "The counts are of improved starts. A difference is in percentage points, with its 95%"
                + " interval in brackets; p is from McNemar's paired test."
            : "The instances are those whose start LS improves. Brackets hold the 95% interval.";
    var blocks =
        findings.on(claim).stream()
            .filter(one -> one.instances() > 0)
            .collect(groupingBy(Finding::strongStarts, TreeMap::new, toList()));
    return layout.blocks(
        "finding" + claim.macro,
        "%s. %s %s".formatted(claim.statement(), claim.rule(), legend),
        List.copyOf(blocks.values()));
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
