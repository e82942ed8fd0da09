package maxccut.report.page;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import maxccut.io.InputException;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.run.store.RunKind;
import org.jspecify.annotations.Nullable;

/** The HTML of the page's charts, by placeholder. */
public final class Charts {
  private static final String CHART_JS = "/META-INF/resources/webjars/chart.js/4.4.9/";
  private static final Map<String, String> TITLES =
      Map.of(
          "gaps", "Gap per instance",
          "gains", "Gain of LS over time",
          "sizes", "Flip sizes",
          "radii", "Certified radii");

  /** What the charts show of an instance. Gaps and gains are in percent. */
  record Point(
      String label,
      @Nullable BigDecimal gap,
      @Nullable BigDecimal paperGap,
      @Nullable Integer certifiedRadius,
      List<GainPoint> flips) {}

  /** A flip, with the total gain up to it; that is null where the start has no positive value. */
  record GainPoint(int size, double seconds, @Nullable BigDecimal gain) {}

  private Charts() {}

  /** Returns charts that Chart.js draws in the browser. The page then holds that library. */
  public static Map<String, String> live(List<Row> rows) {
    Map<String, String> parts = new HashMap<>();
    TITLES.forEach(
        (id, title) ->
            parts.put(
                id,
                "<div class=\"chart\"><canvas id=\"%s\" role=\"img\" aria-label=\"%s\"></canvas></div>"
                    .formatted(id, title)));
    parts.put(
        "chartScripts",
        """
        <script type="application/json" id="data">%s</script>
        <script>
        %s
        </script>
        <script>
        %s</script>
        """
            .formatted(
                json(rows.stream().map(Charts::point).toList()),
                library(),
                Published.resource("/maxccut/report/charts.js")));
    return parts;
  }

  /** Returns the pictures that {@code packaging/charts} took, or live charts if one is missing. */
  public static Map<String, String> pictured(Path folder, List<Row> rows) {
    Map<String, String> parts = new HashMap<>();
    for (Map.Entry<String, String> chart : TITLES.entrySet()) {
      Path file = folder.resolve(chart.getKey() + ".png");
      if (!Files.exists(file)) {
        return live(rows);
      }
      try {
        parts.put(
            chart.getKey(),
            "<img alt=\"%s\" src=\"data:image/png;base64,%s\">"
                .formatted(
                    chart.getValue(),
                    Base64.getEncoder().encodeToString(Files.readAllBytes(file))));
      } catch (IOException e) {
        throw InputException.of(file, e);
      }
    }
    return parts;
  }

  private static Point point(Row row) {
    Row paper = Published.row(row.key());
    BigDecimal start = row.value(RunKind.MOH);
    BigDecimal gain = BigDecimal.ZERO;
    List<GainPoint> steps = new ArrayList<>();
    for (Row.ReportedFlip flip : row.flips()) {
      gain = gain.add(flip.gain());
      steps.add(new GainPoint(flip.size(), flip.seconds(), Row.percent(gain, start)));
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
}
