package maxccut.report.page;

import static maxccut.report.chart.Svg.escape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import maxccut.kflip.Engine;
import maxccut.report.chart.Chart;
import maxccut.report.data.Bundled;
import maxccut.report.data.Conditions;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.tables.EngineTables;
import maxccut.report.tables.Headlines;
import maxccut.report.tables.InstanceTables;

/** Fills in the page of a run. */
public final class Page {
  private Page() {}

  public static String html(
      List<Row> rows, String provenance, Conditions conditions, List<Chart> charts) {
    boolean twoEngines = rows.stream().anyMatch(row -> row.planned(RunKind.LS_PAPER));
    Map<String, String> parts = new HashMap<>();
    parts.put("provenance", escape(provenance));
    parts.put("completeness", completeness(rows));
    parts.put(
        "findings",
        findings(rows, conditions)
            + (twoEngines
                ? findings(
                    rows.stream().map(Row::withPaperEngine).toList(), conditions.withPaperEngine())
                : ""));
    parts.put("counts", Html.table(Headlines.grid(rows)));
    parts.put(
        "engines",
        twoEngines
            ? "<section id=\"engines\">\n<h2>The two engines</h2>\n%s\n</section>\n"
                .formatted(Html.table(EngineTables.summary(rows)))
            : "");
    parts.put("charts", charts.stream().map(Chart::html).collect(Collectors.joining()));
    parts.put("results", Html.table(InstanceTables.overview(rows)));
    parts.put("environments", Html.environments(conditions.environments()));
    parts.put("sorting", Bundled.text("/maxccut/report/sorting.js"));
    return Html.fill("report.html", parts);
  }

  private static String completeness(List<Row> rows) {
    List<Row.Outcome> runs =
        rows.stream().flatMap(row -> row.outcomes().values().stream()).toList();
    long finished = runs.stream().filter(Row.Outcome::finished).count();
    long failed = runs.stream().filter(Row.Outcome.FAILED::equals).count();
    return "%s instances, %s of them in the paper. %s of %s runs have finished, and %s have failed."
        .formatted(rows.size(), Published.shared(rows).size(), finished, runs.size(), failed);
  }

  private static String findings(List<Row> rows, Conditions conditions) {
    StringBuilder html = new StringBuilder();
    html.append(
        "<table>\n<thead><tr><th>Finding</th><th>Paper</th><th>This run</th><th>%s</th></tr></thead>\n<tbody>\n"
            .formatted(
                conditions.settings().engine() == Engine.FAST
                    ? "With our engine"
                    : "With the paper's engine"));
    for (Finding finding : Findings.of(rows, conditions)) {
      String verdict =
          switch (finding.holds()) {
            case YES -> "<td class=\"holds\">holds";
            case NO -> "<td class=\"fails\">does not hold";
            case UNKNOWN ->
                "<td class=\"open\">cannot be judged<br><small>Reason: "
                    + escape(finding.reason())
                    + ".</small>";
          };
      html.append(
          "<tr><td>%s<br><small>Test: %s.</small></td><td>%s</td><td>%s</td>%s</td></tr>\n"
              .formatted(
                  escape(finding.claim()),
                  escape(finding.rule()),
                  finding.paper(),
                  finding.ours(),
                  verdict));
    }
    return html.append("</tbody>\n</table>\n").toString();
  }
}
