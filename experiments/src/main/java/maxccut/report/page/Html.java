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

  /** Returns a table under its caption. */
  public static String table(Grid grid) {
    String spans =
        grid.spans().stream()
            .map(span -> "<th colspan=\"%d\">%s</th>".formatted(span.width(), escape(span.title())))
            .collect(joining());
    return "<p class=\"caption\">%s</p>\n<div class=\"wide\"><table>\n<thead>%s%s</thead>\n<tbody>\n%s</tbody>\n</table></div>\n"
        .formatted(
            escape(grid.caption()),
            spans.isEmpty() ? "" : "<tr>" + spans + "</tr>\n",
            line(grid, "th", grid.plainHeader().stream().map(Cell::of).toList()),
            grid.blocks().stream()
                .flatMap(List::stream)
                .map(cells -> line(grid, "td", cells))
                .collect(joining()));
  }

  /** Returns content that a click on its title shows and hides. */
  static String folded(String title, String content, boolean shown) {
    return "<details%s>\n<summary>%s</summary>\n%s</details>\n"
        .formatted(shown ? " open" : "", escape(title), content);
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

  private static String line(Grid grid, String tag, List<Cell> cells) {
    String alignments = grid.columns().replace("|", "");
    StringBuilder html = new StringBuilder("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      String classes =
          ((alignments.charAt(column) == 'l' ? "left " : "") + (cell.bold() ? "best" : "")).strip();
      html.append(
          "<%1$s%2$s>%3$s</%1$s>"
              .formatted(
                  tag, classes.isEmpty() ? "" : " class=\"" + classes + "\"", escape(cell.text())));
    }
    return html.append("</tr>\n").toString();
  }
}
