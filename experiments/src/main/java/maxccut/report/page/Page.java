package maxccut.report.page;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.report.data.Conditions;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Grid.Cell;
import maxccut.report.tables.Headlines;
import maxccut.report.tables.InstanceTables;
import maxccut.run.store.Environment;

/** Fills in {@code report.html}. */
public final class Page {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  /** Takes the charts as one of the methods of {@link Charts} gives them. */
  public static String html(
      List<Row> rows, String provenance, Conditions conditions, Map<String, String> charts) {
    Map<String, String> parts = new HashMap<>(charts);
    parts.put("provenance", escape(provenance));
    parts.put("completeness", completeness(rows));
    parts.put("findings", findings(rows, conditions));
    parts.put("counts", table(Headlines.grid(rows)));
    parts.put("results", table(InstanceTables.overview(rows)));
    parts.put("environments", environments(conditions.environments()));
    parts.put("sorting", Published.resource("/maxccut/report/sorting.js"));
    return PLACEHOLDER
        .matcher(Published.resource("/maxccut/report/report.html"))
        .replaceAll(found -> Matcher.quoteReplacement(parts.getOrDefault(found.group(1), "")));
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
    return html.toString();
  }

  private static String table(Grid grid) {
    return "<p>%s</p>\n<table>\n<thead><tr>%s</tr></thead>\n<tbody>\n%s</tbody>\n</table>"
        .formatted(
            escape(grid.caption()),
            grid.header().stream()
                .map(title -> "<th>" + escape(title) + "</th>")
                .collect(joining()),
            grid.blocks().stream().flatMap(List::stream).map(Page::line).collect(joining()));
  }

  private static String line(List<Cell> cells) {
    return cells.stream()
        .map(cell -> (cell.bold() ? "<td class=\"best\">" : "<td>") + escape(cell.text()) + "</td>")
        .collect(joining("", "<tr>", "</tr>\n"));
  }

  private static String environments(List<Environment> environments) {
    return environments.stream()
        .map(
            e ->
                "maxccut %s, commit %s; %s on %s; %s, %s processors, %s MB; runs at a time: %s"
                    .formatted(
                        e.version(),
                        e.commit(),
                        e.java(),
                        e.system(),
                        e.processor(),
                        e.processors(),
                        e.memoryMegabytes(),
                        e.jobs()))
        .map(text -> "<li>" + escape(text) + "</li>\n")
        .collect(joining());
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
