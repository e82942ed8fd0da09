package maxccut.report.methods;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import maxccut.report.data.Row;
import maxccut.report.data.RunResult;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Grid.Cell;
import maxccut.report.tables.Grid.Span;

/** The bounds that a run's methods have given, in the user's terms. */
public final class BoundsTable {
  private BoundsTable() {}

  /** Returns the table, or none if no run has a bound. */
  public static List<Grid> of(List<RunResult> runs) {
    List<String> methods =
        runs.stream()
            .filter(run -> boundOf(run).isPresent())
            .map(RunResult::method)
            .distinct()
            .toList();
    if (methods.isEmpty()) {
      return List.of();
    }
    List<Span> spans = new ArrayList<>(List.of(new Span("", 3)));
    List<String> header = new ArrayList<>(List.of("graph", "c", "best known"));
    for (String method : methods) {
      spans.add(new Span(method, 1));
      header.add("bound");
    }
    List<List<Cell>> lines =
        runs.stream()
            .collect(groupingBy(RunResult::key, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .map(own -> line(own, methods))
            .toList();
    return List.of(
        new Grid(
            "methodsBounds",
            "Each method's tightest bound over the seeds: no value is better. Bold: it proves the"
                + " best known value optimal. A dash: none."
                + (BestKnown.isMaximized(runs) ? "" : " " + MethodTables.ARROW),
            "lrr" + "|r".repeat(methods.size()),
            spans,
            header,
            List.of(lines)));
  }

  private static List<Cell> line(List<RunResult> runs, List<String> methods) {
    boolean maximized = BestKnown.isMaximized(runs);
    Optional<BigDecimal> best = BestKnown.of(runs).map(BestKnown::value);
    List<Cell> line = MethodTables.instanceCells(runs.get(0).key(), maximized, best);
    for (String method : methods) {
      Optional<BigDecimal> bound =
          runs.stream()
              .filter(run -> run.method().equals(method))
              .flatMap(run -> boundOf(run).stream())
              .min(BestKnown.order(maximized));
      line.add(MethodTables.number(bound).boldIf(Row.same(bound.orElse(null), best.orElse(null))));
    }
    return line;
  }

  private static Optional<BigDecimal> boundOf(RunResult run) {
    return Optional.ofNullable(
        run.objective() == null ? run.outcome().bound() : run.objective().bound());
  }
}
