package maxccut.report.plots;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import maxccut.report.chart.Axis;
import maxccut.report.chart.Panel;
import maxccut.report.chart.Pen;
import maxccut.report.data.Facet;
import maxccut.report.data.Figures;
import maxccut.report.data.Row;
import org.jspecify.annotations.Nullable;

/** Lays out instances in a panel for each family and c. */
final class Panels {
  private Panels() {}

  /** Leaves out the panels in which no instance has something to show. */
  static List<List<Panel>> of(
      List<Row> rows,
      Predicate<Row> showsSomething,
      Axis across,
      Function<List<Facet<Row>>, Axis> up,
      BiConsumer<Panel, Facet<Row>> painter) {
    List<List<Facet<Row>>> families =
        Facet.byFamily(rows, Row::family, Row::colors).stream()
            .map(
                facets ->
                    facets.stream()
                        .filter(facet -> facet.items().stream().anyMatch(showsSomething))
                        .toList())
            .filter(facets -> !facets.isEmpty())
            .toList();
    return Panel.forEach(families, across, up, painter);
  }

  /** Returns panels with a marker for each instance and series, over the graph's size. */
  static List<List<Panel>> bySize(
      List<Row> rows,
      String title,
      double smallestStep,
      Map<Pen, Function<Row, @Nullable Number>> series) {
    if (rows.isEmpty()) {
      return List.of();
    }
    return of(
        rows,
        row ->
            series.values().stream()
                .map(figure -> figure.apply(row))
                .anyMatch(number -> number != null && number.doubleValue() != 0),
        Axis.logarithmic("vertices", rows.stream().mapToDouble(Row::vertexCount)),
        family ->
            Axis.linear(
                title,
                Facet.all(family).stream()
                    .flatMap(row -> series.values().stream().map(figure -> figure.apply(row)))
                    .filter(Objects::nonNull)
                    .mapToDouble(Number::doubleValue),
                smallestStep),
        (panel, facet) -> series.forEach((pen, figure) -> mark(panel, pen, facet, figure)));
  }

  private static void mark(
      Panel panel, Pen pen, Facet<Row> facet, Function<Row, @Nullable Number> figure) {
    for (Row row : facet.items()) {
      Number number = figure.apply(row);
      if (number != null) {
        double y = number.doubleValue();
        panel.mark(pen, row.vertexCount(), y, row.label() + ": " + Figures.rounded(y, 4));
      }
    }
  }
}
