package maxccut.report.page;

import static java.util.stream.Collectors.joining;
import static maxccut.report.chart.Svg.escape;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import maxccut.report.chart.Chart;
import maxccut.report.data.Bundled;
import maxccut.report.data.Figures;
import maxccut.report.data.RunResult;
import maxccut.report.findings.Finding;
import maxccut.report.findings.FindingTables;
import maxccut.report.findings.FindingTexts;
import maxccut.report.findings.Findings;
import maxccut.report.findings.Judgment;
import maxccut.report.findings.Judgment.Standing;
import maxccut.report.findings.PaperClaim;
import maxccut.report.methods.MethodTables;
import maxccut.report.tables.Grid;
import maxccut.report.tables.PaperTables;

/** Fills in the page of a run: first its answer, and then only the sections that have content. */
public final class Page {
  private static final String TERMS =
      "The heuristic MOH finds a <i>start</i>, a coloring with c colors. Local search (LS) then"
          + " looks for a <i>flip</i>: a few vertices whose recoloring improves it.";

  private final Analysis analysis;
  private final String leadChart;

  private Page(Analysis analysis) {
    this.analysis = analysis;
    this.leadChart = analysis.leadChart().map(Chart::id).orElse("");
  }

  public static String html(Analysis analysis, String provenance) {
    Page page = new Page(analysis);
    String findings = page.findings();
    String methods = page.methods();
    return Html.fill(
        "report.html",
        Map.of(
            "title", page.title(),
            "answer", page.answer(provenance),
            "chart", analysis.leadChart().map(Chart::html).orElse(""),
            "sections",
                (analysis.repeatsPaper() ? findings + methods : methods + findings) + page.rest(),
            "provenance", escape(provenance),
            "environments", Html.environments(analysis.conditions().environments()),
            "sorting", Bundled.text("/maxccut/report/sorting.js")));
  }

  private String title() {
    if (analysis.runs().isEmpty()) {
      return "The paper's own figures";
    }
    return analysis.repeatsPaper()
        ? "Do the paper's findings hold?"
        : "How do the methods compare?";
  }

  private String answer(String provenance) {
    if (analysis.runs().isEmpty()) {
      return paragraph(provenance);
    }
    String text =
        analysis.leadsWithFindings()
            ? new FindingTexts(analysis.findings())
                .answer().stream()
                    .map(
                        line ->
                            "<li>%s %s</li>\n"
                                .formatted(
                                    verdict(line.standing(), line.lead() + ":"),
                                    escape(line.text())))
                    .collect(joining("", "<p class=\"terms\">" + TERMS + "</p>\n<ul>\n", "</ul>\n"))
            : analysis.methods().answer().stream().map(Page::paragraph).collect(joining());
    return text + incomplete(analysis.runs());
  }

  private static String incomplete(List<RunResult> runs) {
    long finished = runs.stream().filter(run -> run.outcome().finished()).count();
    long pending =
        runs.stream().filter(run -> run.outcome().equals(RunResult.Outcome.PENDING)).count();
    long failed = runs.size() - finished - pending;
    String text =
        (failed > 0 ? "Runs that have failed: %d of %d. ".formatted(failed, runs.size()) : "")
            + (pending > 0 ? "Runs still to come: %d of %d.".formatted(pending, runs.size()) : "");
    return text.isEmpty() ? "" : "<p class=\"warning\">" + text.strip() + "</p>\n";
  }

  private String findings() {
    Findings findings = analysis.findings();
    if (findings.isEmpty()) {
      return "";
    }
    FindingTexts texts = new FindingTexts(findings);
    StringBuilder html = new StringBuilder();
    html.append(
        paragraph(
            "The paper is Parameterized Local Search for Max c-Cut, by Garvardt, Gr\u00fcttemeier,"
                + " Komusiewicz and Morawietz (arXiv:2409.13380). This run has "
                + Figures.counted(findings.instances(), "instance")
                + " of it, each a graph with a number of colors c. The paper gives no thresholds,"
                + " so the rules are ours. \"Clearly\" means with 95% confidence."));
    html.append(paragraph(texts.basis()));
    for (PaperClaim claim : PaperClaim.values()) {
      html.append(claim(claim, texts));
    }
    html.append(charts(analysis.findingCharts()));
    return section("verdicts", "The paper's findings", html.toString());
  }

  private String claim(PaperClaim claim, FindingTexts texts) {
    Findings findings = analysis.findings();
    Judgment overall = findings.overall(claim).judgment();
    String html =
        "<h3>%s</h3>\n<p>%s %s</p>\n"
            .formatted(
                escape(claim.statement()),
                verdict(
                    overall.standing(), FindingTexts.capitalized(overall.standing().label()) + ":"),
                escape(FindingTexts.reason(overall)));
    Grid grid = FindingTables.grid(findings, claim);
    if (grid.isEmpty()) {
      return html;
    }
    String open =
        findings.on(claim).stream()
            .filter(finding -> finding.standing() == Standing.OPEN)
            .filter(finding -> !finding.judgment().equals(overall))
            .map(Page::openPart)
            .collect(joining());
    html += paragraph(texts.remark(claim));
    String details = Html.table(grid) + (open.isEmpty() ? "" : "<ul>\n" + open + "</ul>\n");
    return html
        + Html.folded(
            "By size and family",
            details,
            claim == PaperClaim.LS_IMPROVES_STARTS && overall.standing() != Standing.OPEN);
  }

  private static String openPart(Finding finding) {
    return "<li>Open on %s: %s</li>\n"
        .formatted(escape(finding.subsetLabel()), escape(FindingTexts.reason(finding.judgment())));
  }

  private String methods() {
    if (analysis.methods().methodCount() == 0) {
      return "";
    }
    MethodTables tables = new MethodTables(analysis.methods());
    String answer =
        analysis.repeatsPaper() ? paragraph(String.join(" ", analysis.methods().answer())) : "";
    return section(
        "methods",
        "The methods",
        answer
            + tables(tables.overall())
            + charts(analysis.methodCharts())
            + Html.folded(
                "The profile, and each instance",
                tables(tables.details()),
                !analysis.repeatsPaper()));
  }

  /** Returns the sections that follow the verdicts and the methods. */
  private String rest() {
    PaperTables tables =
        new PaperTables(analysis.rows(), analysis.conditions(), analysis.paperNote());
    return section("bounds", "Bounds", tables(analysis.bounds()))
        + section("counts", "The paper's counts", tables(tables.headlines()))
        + section("engines", "The two engines of LS", tables(tables.engineSummary()))
        + section("charts", "By family and c", charts(analysis.runCharts()))
        + section("results", "Values and bounds", tables(tables.overview()));
  }

  private String charts(List<Chart> charts) {
    return charts.stream()
        .filter(chart -> !chart.id().equals(leadChart))
        .map(Chart::html)
        .collect(joining());
  }

  private static String tables(List<Grid> grids) {
    return grids.stream().map(Html::table).collect(joining());
  }

  private static String section(String id, String title, String content) {
    return content.isEmpty()
        ? ""
        : "<section id=\"%s\">\n<h2>%s</h2>\n%s</section>\n".formatted(id, title, content);
  }

  private static String verdict(Standing standing, String text) {
    return "<b class=\"%s\">%s</b>"
        .formatted(standing.name().toLowerCase(Locale.ROOT), escape(text));
  }

  private static String paragraph(String text) {
    return "<p>" + escape(text) + "</p>\n";
  }
}
