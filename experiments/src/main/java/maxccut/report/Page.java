package maxccut.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.report.Grid.Cell;
import maxccut.run.Environment;
import maxccut.run.RunKind;
import org.jspecify.annotations.Nullable;

/** Fills in {@code report.html}: the tables here, the charts in the browser with Chart.js. */
final class Page {
  private static final String CHART_JS = "/META-INF/resources/webjars/chart.js/4.4.9/";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  /** What the charts show of an instance. Gaps and gains are in percent. */
  record Point(
      String label,
      @Nullable BigDecimal gap,
      @Nullable BigDecimal paperGap,
      @Nullable Integer certifiedRadius,
      List<Step> flips) {}

  /** A flip, with the total gain up to it; that is null where the start has no positive value. */
  record Step(int size, double seconds, @Nullable BigDecimal gain) {}

  private Page() {}

  static String html(
      List<Row> rows, String provenance, double limitSeconds, List<Environment> environments) {
    Map<String, String> parts =
        Map.of(
            "provenance", escape(provenance),
            "completeness", completeness(rows),
            "findings", findings(rows, limitSeconds),
            "counts", table(Headlines.grid(rows)),
            "results", table(InstanceTables.overview(rows)),
            "environments", environments(environments),
            "data", json(rows.stream().map(Page::point).toList()),
            "library", library(),
            "script", Published.resource("report.js"));
    return PLACEHOLDER
        .matcher(Published.resource("report.html"))
        .replaceAll(found -> Matcher.quoteReplacement(parts.getOrDefault(found.group(1), "")));
  }

  private static String completeness(List<Row> rows) {
    List<Row.Outcome> runs =
        rows.stream().flatMap(row -> row.outcomes().values().stream()).toList();
    long finished = runs.stream().filter(Row.Outcome::finished).count();
    long failed = runs.stream().filter(Row.Outcome.FAILED::equals).count();
    return "%s instances, %s of them in the paper. %s of %s runs have finished, and %s have failed."
        .formatted(rows.size(), Headlines.shared(rows).size(), finished, runs.size(), failed);
  }

  private static String findings(List<Row> rows, double limitSeconds) {
    StringBuilder html = new StringBuilder();
    for (Finding finding : Finding.all(rows, limitSeconds)) {
      String verdict =
          switch (finding.holds()) {
            case YES -> "<td class=\"holds\">holds";
            case NO -> "<td class=\"fails\">does not hold";
            case UNKNOWN -> "<td class=\"open\">cannot be judged";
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

  private static Point point(Row row) {
    Row paper = Published.row(row.key());
    BigDecimal start = row.value(RunKind.MOH);
    BigDecimal gain = BigDecimal.ZERO;
    List<Step> steps = new ArrayList<>();
    for (Row.Flip flip : row.flips()) {
      gain = gain.add(flip.gain());
      steps.add(new Step(flip.size(), flip.seconds(), Row.percent(gain, start)));
    }
    return new Point(
        row.label() + ", c = " + row.colors(),
        row.gapPercent(),
        paper == null ? null : paper.gapPercent(),
        row.certifiedRadius(),
        steps);
  }

  /** No name can close the script element that holds this. */
  private static String json(Object data) {
    try {
      return new ObjectMapper().writeValueAsString(data).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String library() {
    return "/*\n"
        + Published.resource(CHART_JS + "LICENSE.md")
        + "*/\n"
        + Published.resource(CHART_JS + "dist/chart.umd.js")
            .replaceAll("//# sourceMappingURL.*", "");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
