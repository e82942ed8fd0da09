package maxccut.report.tables;

import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.ILP2;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.MOH;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import maxccut.report.data.Published;
import maxccut.report.data.Row;

/** The instances of a run, each beside the paper's row and that of another run. */
public final class BesideTable {
  private BesideTable() {}

  /** Takes the two runs' rows, each with what the table calls that run. */
  public static Grid of(List<Row> rows, String name, List<Row> others, String otherName) {
    record Beside(String run, RowCells cells) {}
    List<List<Beside>> blocks = new ArrayList<>();
    for (Row row : rows) {
      List<Map.Entry<String, Row>> sources = new ArrayList<>();
      Stream.ofNullable(Published.row(row.key()))
          .forEach(paper -> sources.add(Map.entry("paper", paper)));
      sources.add(Map.entry(name, row));
      others.stream()
          .filter(other -> other.key().equals(row.key()))
          .forEach(other -> sources.add(Map.entry(otherName, other)));
      BigDecimal best =
          sources.stream()
              .map(source -> source.getValue().value(Row.paperRuns()))
              .filter(Objects::nonNull)
              .max(Comparator.naturalOrder())
              .orElse(null);
      blocks.add(
          sources.stream()
              .map(source -> new Beside(source.getKey(), new RowCells(source.getValue(), best)))
              .toList());
    }
    return new Layout<Beside>()
        .add('l', "data", line -> line.cells.row().label())
        .add("c", line -> line.cells.row().colors())
        .add('l', "run", Beside::run)
        .rule()
        .add("MOH", line -> line.cells.value(MOH))
        .rule()
        .add("LS", line -> line.cells.improvement(LS))
        .add("radius", line -> line.cells.radius(LS))
        .rule()
        .add("ILP", line -> line.cells.improvement(ILP1, ILP2))
        .add("UB", line -> line.cells.bound(ILP1, ILP2))
        .blocks(
            "beside",
            "Each instance in the paper and in two runs, each from its own start. The radius is the"
                + " largest k for which LS proved its result k-optimal; the paper gives none. "
                + RowCells.LEGEND,
            blocks);
  }
}
