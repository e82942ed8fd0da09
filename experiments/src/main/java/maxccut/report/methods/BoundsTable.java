package maxccut.report.methods;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import maxccut.report.data.Row;
import maxccut.report.data.RunResult;
import maxccut.report.tables.Grid;
import maxccut.report.tables.Grid.Cell;
import maxccut.report.tables.Layout;
import org.jspecify.annotations.Nullable;

/** The bounds that a run's methods have given, in the user's terms. */
public final class BoundsTable {
  private BoundsTable() {}

  /** Returns the table, or none if no run has a bound. */
  public static List<Grid> of(List<RunResult> runs) {
    List<String> methods =
        runs.stream()
            .filter(run -> run.userBound() != null)
            .map(RunResult::method)
            .distinct()
            .toList();
    Layout<List<RunResult>> layout =
        MethodTables.instances(own -> own.get(0).key(), BestKnown::isMaximized, BoundsTable::best);
    methods.forEach(method -> layout.group(method).add("bound", own -> tightest(own, method)));
    String caption =
        "Each method's tightest bound over the seeds: no value is better. Bold: it proves the"
            + " best known value optimal. A dash: none."
            + (BestKnown.isMaximized(runs) ? "" : " " + MethodTables.ARROW);
    return methods.isEmpty()
        ? List.of()
        : List.of(layout.grid("methodsBounds", caption, RunResult.byInstance(runs)));
  }

  private static @Nullable BigDecimal best(List<RunResult> runs) {
    return BestKnown.of(runs).map(BestKnown::value).orElse(null);
  }

  private static Cell tightest(List<RunResult> runs, String method) {
    BigDecimal bound =
        runs.stream()
            .filter(run -> run.method().equals(method))
            .map(RunResult::userBound)
            .filter(Objects::nonNull)
            .min(BestKnown.order(BestKnown.isMaximized(runs)))
            .orElse(null);
    return MethodTables.number(bound).boldIf(Row.same(bound, best(runs)));
  }
}
