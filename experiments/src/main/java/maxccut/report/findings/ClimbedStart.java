package maxccut.report.findings;

import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.ILP2;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.LS_PAPER;
import static maxccut.report.data.RunKind.MOH;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import maxccut.kflip.Engine;
import maxccut.report.data.Conditions;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.RunResult;
import maxccut.report.data.Truth;
import maxccut.run.store.Settings;

/**
 * The start of one seed on one of the paper's instances, and what LS has found out about it.
 *
 * <p>Whether a flip of at most k vertices improves a start depends on neither clock nor engine. LS
 * tries the sizes in rising order, so its first flip is a smallest one; and if it has made none,
 * its certified radius says up to which size there is none.
 */
record ClimbedStart(Row row, Conditions conditions) {
  private static final double MINUTE = 60;

  static boolean isPlanned(Row row) {
    return Published.row(row.key()) != null
        && row.planned(MOH)
        && (row.planned(LS) || row.planned(LS_PAPER));
  }

  Row paper() {
    return Published.twin(row);
  }

  boolean isStrong() {
    return Published.hasFairStart(row);
  }

  /** Returns whether a flip improves it that is no larger than the paper's largest. */
  Truth hasSmallFlip() {
    int radius = Settings.papersRadius(row.colors());
    return firstFlip()
        .map(flip -> Truth.once(true, flip.size() <= radius))
        .orElse(provedRadius() >= radius ? Truth.NO : Truth.UNKNOWN);
  }

  /** Returns whether no flip of one or two vertices improves it. */
  Truth needsMoreThanTwo() {
    return firstFlip()
        .map(flip -> Truth.once(true, flip.size() > 2))
        .orElse(provedRadius() >= 2 ? Truth.YES : Truth.UNKNOWN);
  }

  /** Returns whether the paper's engine improves it within a minute. */
  Truth isImprovedQuickly() {
    if (paperEngineFlip().filter(flip -> flip.seconds() <= MINUTE).isPresent()) {
      return Truth.YES;
    }
    Double seconds = row.outcome(paperEngine()).seconds();
    // A run ends a few milliseconds either side of its limit.
    boolean hadItsMinute =
        seconds != null
            && Math.round(seconds) >= MINUTE
            && !conditions.isStarved(row, paperEngine());
    return hadItsMinute ? Truth.NO : Truth.UNKNOWN;
  }

  Truth isImprovedByIlp() {
    return row.improvedBy(ILP1, ILP2);
  }

  boolean hasPaperEngine() {
    return row.planned(paperEngine());
  }

  boolean hasIlp() {
    return row.planned(ILP1) && row.planned(ILP2);
  }

  /** Returns whether a run of the ILP had less than its time, or too little memory. */
  boolean hasHinderedIlp() {
    return Stream.of(ILP1, ILP2)
        .anyMatch(
            kind ->
                conditions.isStarved(row, kind)
                    || row.outcome(kind).status().equals("memory-limit"));
  }

  boolean hasFinished(List<RunKind> kinds) {
    return kinds.stream().filter(row::planned).allMatch(row::finished);
  }

  Optional<RunResult.ReportedFlip> firstFlip() {
    return climbs().flatMap(climb -> climb.flips().stream()).findFirst();
  }

  Optional<RunResult.ReportedFlip> paperEngineFlip() {
    return row.climb(paperEngine()).flips().stream().findFirst();
  }

  private RunKind paperEngine() {
    return row.planned(LS) && conditions.settings().engine() == Engine.PAPER ? LS : LS_PAPER;
  }

  /** Only without a flip is a climb's radius that of the start. */
  private int provedRadius() {
    return climbs()
        .flatMap(climb -> Stream.ofNullable(climb.certifiedRadius()))
        .reduce(0, Math::max);
  }

  private Stream<RunResult.Climb> climbs() {
    return Stream.of(LS, LS_PAPER).map(row::climb);
  }
}
