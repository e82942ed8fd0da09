package maxccut.report.tables;

import static maxccut.report.data.Row.where;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.LS_PAPER;
import static maxccut.report.data.RunKind.MOH;

import java.util.ArrayList;
import java.util.List;
import maxccut.report.data.Facet;
import maxccut.report.data.Figures;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.Truth;

/** The paper's engine beside that of the run LS, from the same starts. */
public final class EngineTables {
  private static final String RADIUS =
      "The radius is the largest k for which an engine proved its own result k-optimal.";

  private EngineTables() {}

  /** Counts by family and c, on the instances that summaries cover. */
  public static Grid summary(List<Row> rows) {
    List<Row> compared =
        rows.stream().filter(row -> row.isCounted() && row.finished(MOH, LS, LS_PAPER)).toList();
    record EngineGroup(String label, List<Row> rows) {}
    List<List<EngineGroup>> blocks = new ArrayList<>();
    for (List<Facet<Row>> family : Facet.byFamily(compared, Row::family, Row::colors)) {
      blocks.add(
          family.stream().map(facet -> new EngineGroup(facet.title(), facet.items())).toList());
    }
    blocks.add(List.of(new EngineGroup("all", compared)));
    var layout =
        new Layout<EngineGroup>()
            .add('l', "", EngineGroup::label)
            .rule()
            .add("instances", group -> group.rows.size());
    for (RunKind engine : List.of(LS_PAPER, LS)) {
      RunKind other = engine == LS ? LS_PAPER : LS;
      layout
          .rule()
          .add(
              engine == LS ? "ours: improved" : "paper: improved",
              group -> where(group.rows, row -> row.improvedBy(engine) == Truth.YES).size())
          .add(
              "higher",
              group ->
                  where(group.rows, row -> Row.above(row.value(engine), row.value(other))).size())
          .add(
              "radius",
              group ->
                  Figures.rounded(Figures.medianRadius(group.rows, engine), 6).replace("?", ""));
    }
    return layout.blocks(
        "engines",
        "LS with our implementation of the paper's engine and with this run's engine, on the"
            + " instances where both have finished: how many starts each improved, how often it"
            + " ended higher than the other, and its median radius. "
            + RADIUS
            + " Medians leave out results that it proved optimal.",
        blocks);
  }

  /** A line for each graph with one c. */
  public static Grid perGraph(List<Row> rows, int colors) {
    var layout = RowCells.layout().rule().add("MOH", cells -> cells.value(MOH));
    for (RunKind engine : List.of(LS_PAPER, LS)) {
      layout
          .rule()
          .add(engine == LS ? "ours" : "paper's engine", cells -> cells.improvement(engine))
          .add("radius", cells -> cells.radius(engine));
    }
    return layout.grid(
        Latex.macroFor("engines", colors),
        "LS with the paper's engine and with this run's, for c = %s. %s %s"
            .formatted(colors, RADIUS, RowCells.LEGEND),
        RowCells.of(rows, colors, row -> row.value(MOH, LS, LS_PAPER)));
  }
}
