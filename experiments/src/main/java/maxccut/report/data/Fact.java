package maxccut.report.data;

import static maxccut.report.data.Row.paperRuns;
import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.ILP2;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.MOH;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;

/** The properties of an instance that the paper counts. */
public enum Fact {
  START_OPTIMAL,
  IMPROVABLE,
  IMPROVED_TO_OPTIMUM,
  LS_IMPROVES,
  ILP_IMPROVES,
  BOTH_IMPROVE,
  ONLY_LS_IMPROVES,
  LS_ALONE_IS_BEST,
  ILP_ALONE_IS_BEST,
  LS_AND_ILP_TIE,
  FIRST_FLIP_WITHIN_10_S,
  FIRST_FLIP_WITHIN_10_TO_60_S,
  FIRST_FLIP_AFTER_60_S,
  FIRST_FLIP_ABOVE_TWO;

  Truth of(Row row) {
    Truth ls = row.improvedBy(LS);
    Truth ilp = row.improvedBy(ILP1, ILP2);
    BigDecimal lsValue = row.value(LS);
    BigDecimal ilpValue = row.value(ILP1, ILP2);
    boolean complete = row.finished(paperRuns());
    return switch (this) {
      case START_OPTIMAL -> row.improvable().not();
      case IMPROVABLE -> row.improvable();
      case IMPROVED_TO_OPTIMUM ->
          row.improvedBy(LS, ILP1, ILP2).and(row.provedOptimal(paperRuns()));
      case LS_IMPROVES -> ls;
      case ILP_IMPROVES -> ilp;
      case BOTH_IMPROVE -> ls.and(ilp);
      case ONLY_LS_IMPROVES -> ls.and(ilp.not());
      case LS_ALONE_IS_BEST ->
          ls.and(Truth.once(complete, Row.above(lsValue, row.value(MOH, ILP1, ILP2))));
      case ILP_ALONE_IS_BEST ->
          ilp.and(Truth.once(complete, Row.above(ilpValue, row.value(MOH, LS))));
      case LS_AND_ILP_TIE -> ls.and(Truth.once(complete, Row.same(lsValue, ilpValue)));
      case FIRST_FLIP_WITHIN_10_S -> firstFlipTime(row, seconds -> seconds <= 10);
      case FIRST_FLIP_WITHIN_10_TO_60_S ->
          firstFlipTime(row, seconds -> seconds > 10 && seconds <= 60);
      case FIRST_FLIP_AFTER_60_S -> firstFlipTime(row, seconds -> seconds > 60);
      case FIRST_FLIP_ABOVE_TWO -> firstFlip(row, flip -> flip.size() > 2);
    };
  }

  private static Truth firstFlipTime(Row row, DoublePredicate test) {
    return firstFlip(row, flip -> test.test(flip.seconds()));
  }

  private static Truth firstFlip(Row row, Predicate<RunResult.ReportedFlip> test) {
    return row.flips().isEmpty()
        ? row.improvedBy(LS).and(Truth.UNKNOWN)
        : Truth.of(test.test(row.flips().get(0)), true);
  }
}
