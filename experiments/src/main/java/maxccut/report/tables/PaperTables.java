package maxccut.report.tables;

import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.LS_PAPER;
import static maxccut.report.data.RunKind.MOH;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import maxccut.report.data.Conditions;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;

/**
 * Chooses those of the tables on the paper's kinds of run that some rows give content to.
 *
 * @param note a sentence for every caption; may be empty
 */
public record PaperTables(List<Row> rows, Conditions conditions, String note) {
  /**
   * Returns the macros by the name of their file.
   *
   * @param forThePaper whether to define all macros that the paper's source expects, even those
   *     without lines
   */
  public Map<String, List<Grid>> files(boolean forThePaper) {
    List<Integer> colorCounts =
        Stream.concat(Stream.of(2, 3, 4), rows.stream().map(Row::colors))
            .distinct()
            .sorted()
            .toList();
    Map<String, List<Grid>> files = new LinkedHashMap<>();
    if (has(LS) || has(ILP1)) {
      files.put("tableImpSmall.tex", SummaryTables.of(rows, has(LS), climbsToTheEnd()));
      files.put("tabmini.tex", List.of(InstanceTables.mini(rows)));
    }
    if (has(MOH) || has(ILP1)) {
      colorCounts.forEach(
          c -> files.put("tab" + c + ".tex", List.of(InstanceTables.full(rows, c))));
    }
    if (has(RunKind.values())) {
      List<Grid> comparison = new ArrayList<>();
      if (sharesInstances()) {
        comparison.add(Headlines.grid(rows, climbsToTheEnd()));
      }
      colorCounts.forEach(c -> comparison.add(InstanceTables.comparison(rows, c)));
      files.put("comparison.tex", comparison);
    }
    if (comparesEngines()) {
      List<Grid> engines = new ArrayList<>(List.of(EngineTables.summary(rows)));
      colorCounts.forEach(c -> engines.add(EngineTables.perGraph(rows, c)));
      files.put("engines.tex", engines);
    }
    files.replaceAll(
        (file, grids) -> noted(grids.stream().filter(grid -> forThePaper || !grid.isEmpty())));
    files.values().removeIf(List::isEmpty);
    return files;
  }

  /** Returns the table of the paper's counts, or none. */
  public List<Grid> headlines() {
    return sharesInstances() && (has(LS) || has(ILP1))
        ? noted(Stream.of(Headlines.grid(rows, climbsToTheEnd())))
        : List.of();
  }

  /** Returns the table on the two engines, or none. */
  public List<Grid> engineSummary() {
    return comparesEngines() ? noted(Stream.of(EngineTables.summary(rows))) : List.of();
  }

  /** Returns the table with a line per instance, or none. */
  public List<Grid> overview() {
    return has(RunKind.values()) ? noted(Stream.of(InstanceTables.overview(rows))) : List.of();
  }

  private boolean sharesInstances() {
    return !Published.shared(rows).isEmpty();
  }

  private boolean comparesEngines() {
    return has(LS_PAPER) && climbsToTheEnd();
  }

  private boolean climbsToTheEnd() {
    return !conditions.stopsAtFirstFlip();
  }

  private boolean has(RunKind... kinds) {
    return rows.stream().anyMatch(row -> Stream.of(kinds).anyMatch(row::planned));
  }

  private List<Grid> noted(Stream<Grid> grids) {
    return grids.map(grid -> note.isEmpty() ? grid : grid.withNote(note)).toList();
  }
}
