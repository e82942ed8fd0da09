package maxccut.report.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static maxccut.report.chart.Svg.escape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import maxccut.report.data.Bundled;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Grid.Cell;
import maxccut.run.store.Environment;

/** The parts that all our pages have. */
public final class Html {
  /** The file of a folder's page. */
  public static final String FILE = "report.html";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  private Html() {}

  /** Fills in a template, whose head has a place for the style. The parts are HTML. */
  public static String fill(String template, Map<String, String> parts) {
    Map<String, String> all = new HashMap<>(parts);
    all.put("style", Bundled.text("/maxccut/report/report.css"));
    return PLACEHOLDER
        .matcher(Bundled.text("/maxccut/report/" + template))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(requireNonNull(all.get(found.group(1)), found.group())));
  }

  public static String table(Grid grid) {
    return "<p>%s</p>\n<div class=\"wide\"><table>\n<thead><tr>%s</tr></thead>\n<tbody>\n%s</tbody>\n</table></div>"
        .formatted(
            escape(grid.caption()),
            grid.plainHeader().stream()
                .map(title -> "<th>" + escape(title) + "</th>")
                .collect(joining()),
            grid.blocks().stream().flatMap(List::stream).map(Html::line).collect(joining()));
  }

  /** Returns an item of a list for each build and machine. */
  public static String environments(List<Environment> environments) {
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

  private static String line(List<Cell> cells) {
    return cells.stream()
        .map(cell -> (cell.bold() ? "<td class=\"best\">" : "<td>") + escape(cell.text()) + "</td>")
        .collect(joining("", "<tr>", "</tr>\n"));
  }
}
