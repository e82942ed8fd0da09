package maxccut.report.findings;

import static java.util.Objects.requireNonNull;
import static maxccut.report.data.Row.where;
import static maxccut.report.findings.PaperClaim.FIRST_FLIP_WITHIN_A_MINUTE;
import static maxccut.report.findings.PaperClaim.LS_BEATS_ILP;
import static maxccut.report.findings.PaperClaim.LS_IMPROVES_STARTS;

import java.util.List;
import java.util.Optional;
import maxccut.backend.Backend;
import maxccut.report.data.Conditions;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.Truth;
import maxccut.report.findings.Finding.Counts;
import maxccut.report.findings.StartCounter.Doubt;
import maxccut.report.stats.ConfidenceInterval;
import maxccut.run.store.Times;

/**
 * Judges one claim on one subset of the graphs. Where the runs leave it in doubt what a start would
 * show, a verdict must stand both if all such starts speak for the claim and if none does.
 */
final class Referee {
  /** Begins the reason of a verdict that the counts on all starts do not explain. */
  static final String WEAK_STARTS = "weak starts may have decided this, and on the strong ones ";

  private static final double OFTEN = 0.25;
  private static final double MOSTLY = 0.5;

  /** Fewer instances are hardly more than one family and one c, whatever the interval says. */
  private static final int SMALLEST_SAMPLE = 10;

  private static final String SAME_COMMAND = "the same command again";
  private static final String FINDINGS = "make findings";
  private static final String WITH_GUROBI = "make reproduce BACKEND=gurobi";

  private final PaperClaim claim;
  private final GraphSubset subset;
  private final Conditions conditions;
  private final List<ClimbedStart> planned;

  Referee(PaperClaim claim, GraphSubset subset, List<ClimbedStart> starts, Conditions conditions) {
    this.claim = claim;
    this.subset = subset;
    this.conditions = conditions;
    List<ClimbedStart> covered = where(starts, start -> covers(start.row()));
    this.planned =
        switch (claim) {
          case LS_BEATS_ILP -> where(covered, ClimbedStart::hasIlp);
          case FIRST_FLIP_WITHIN_A_MINUTE -> where(covered, ClimbedStart::hasPaperEngine);
          case LS_IMPROVES_STARTS, FIRST_FLIP_ABOVE_TWO -> covered;
        };
  }

  /** Returns the finding on all starts, and then that on the strong ones. */
  List<Finding> findings() {
    List<ClimbedStart> all = where(planned, start -> start.row().finished(RunKind.MOH));
    Finding strong = finding(where(all, ClimbedStart::isStrong), true);
    Finding any = finding(all, false);
    if (claim.isFavoredByWeakStarts(any.standing()) && strong.standing() != any.standing()) {
      Judgment stricter = strong.judgment();
      any =
          new Finding(
              claim,
              subset,
              false,
              any.counts(),
              new Judgment(
                  stricter.standing(), WEAK_STARTS + stricter.reason(), stricter.settledBy()));
    }
    return List.of(any, strong);
  }

  private boolean covers(Row row) {
    return subset.contains(row) && (claim != LS_IMPROVES_STARTS || row.colors() > 2);
  }

  private Finding finding(List<ClimbedStart> starts, boolean strong) {
    return new Finding(
        claim,
        subset,
        strong,
        count(starts, Doubt.AS_SEEN),
        obstacle(starts).orElseGet(() -> judge(starts, strong)));
  }

  private Counts count(List<ClimbedStart> starts, Doubt doubt) {
    return new StartCounter(starts, doubt).count(claim);
  }

  /** Returns what keeps the claim open whatever the counts are. */
  private Optional<Judgment> obstacle(List<ClimbedStart> starts) {
    if (claim == LS_BEATS_ILP) {
      if (planned.isEmpty()) {
        return open("the ILP was not run", WITH_GUROBI);
      }
      if (conditions.settings().backend() != Backend.GUROBI || !conditions.hasThePapersTime()) {
        return open(
            "our ILP had %s on %s, and the paper's 30m on Gurobi"
                .formatted(
                    Times.exact(conditions.limitSeconds()), conditions.settings().ilpSolver()),
            WITH_GUROBI);
      }
      if (starts.stream().anyMatch(ClimbedStart::hasHinderedIlp)) {
        return open(
            "some runs of the ILP were short of processor time or memory",
            WITH_GUROBI + " in a new folder, with fewer JOBS or more SOLVER_MEMORY");
      }
    }
    if (claim == FIRST_FLIP_WITHIN_A_MINUTE && planned.isEmpty()) {
      return open("the paper's engine was not run", FINDINGS);
    }
    if (claim == LS_IMPROVES_STARTS && planned.isEmpty()) {
      return open("this run has only c = 2", FINDINGS);
    }
    int missing = where(planned, start -> !start.row().finished(RunKind.MOH)).size();
    return missing == 0
        ? Optional.empty()
        : open("%d of %d starts are missing".formatted(missing, planned.size()), SAME_COMMAND);
  }

  private static Optional<Judgment> open(String reason, String settledBy) {
    return Optional.of(Judgment.open(reason, settledBy));
  }

  private Judgment judge(List<ClimbedStart> starts, boolean strong) {
    Judgment worst = judge(count(starts, Doubt.AGAINST_THE_CLAIM), strong);
    Judgment best = judge(count(starts, Doubt.FOR_THE_CLAIM), strong);
    return worst.standing() == best.standing() ? worst : inDoubt(starts);
  }

  private Judgment judge(Counts counts, boolean strong) {
    int instances = counts.ours().size();
    if (instances < SMALLEST_SAMPLE) {
      return Judgment.open(
          "a verdict takes %d instances, and there %s"
              .formatted(SMALLEST_SAMPLE, instances == 1 ? "is 1" : "are " + instances),
          largerRun(strong && hasFewStrongStarts()));
    }
    Optional<Judgment> decided =
        switch (claim) {
          case LS_IMPROVES_STARTS -> againstThePaper(counts);
          case LS_BEATS_ILP ->
              against(requireNonNull(counts.lead()).pairedDifference(), 0, "the ILP's");
          case FIRST_FLIP_ABOVE_TWO -> against(counts.ours().share(), OFTEN, "a quarter");
          case FIRST_FLIP_WITHIN_A_MINUTE -> against(counts.ours().share(), MOSTLY, "half");
        };
    return decided.orElse(Judgment.open("the interval is too wide to tell", largerRun(false)));
  }

  private static Optional<Judgment> againstThePaper(Counts counts) {
    boolean fewer = requireNonNull(counts.lead()).pairedDifference().high() < 0;
    if (counts.ours().share().low() > OFTEN) {
      return Optional.of(
          Judgment.reproduced(
              "the share is clearly above a quarter"
                  + (fewer ? ", though below the paper's" : "")));
    }
    return fewer
        ? Optional.of(Judgment.notReproduced("the share is clearly below the paper's"))
        : Optional.empty();
  }

  private static Optional<Judgment> against(
      ConfidenceInterval interval, double threshold, String name) {
    if (interval.low() > threshold) {
      return Optional.of(Judgment.reproduced("the share is clearly above " + name));
    }
    return interval.high() < threshold
        ? Optional.of(Judgment.notReproduced("the share is clearly below " + name))
        : Optional.empty();
  }

  /** Names what the runs have left unknown. */
  private Judgment inDoubt(List<ClimbedStart> starts) {
    List<RunKind> needed =
        claim == LS_BEATS_ILP
            ? List.of(RunKind.LS, RunKind.ILP1, RunKind.ILP2)
            : List.of(RunKind.LS, RunKind.LS_PAPER);
    int unfinished = where(starts, start -> !start.hasFinished(needed)).size();
    if (unfinished > 0) {
      return Judgment.open(
          "runs from %d of the starts have not finished".formatted(unfinished), SAME_COMMAND);
    }
    int untimed =
        where(
                starts,
                start ->
                    start.hasSmallFlip() == Truth.YES && start.isImprovedQuickly() == Truth.UNKNOWN)
            .size();
    int unsettled = where(starts, start -> start.hasSmallFlip() == Truth.UNKNOWN).size();
    return claim == FIRST_FLIP_WITHIN_A_MINUTE && untimed >= unsettled
        ? Judgment.open(
            "the paper's engine has not had its minute on %d of the starts".formatted(untimed),
            FINDINGS)
        : Judgment.open(
            "LS stopped short of the paper's radius on %d of the starts".formatted(unsettled),
            FINDINGS);
  }

  private boolean hasFewStrongStarts() {
    return where(planned, ClimbedStart::isStrong).size() < OFTEN * planned.size();
  }

  /** Returns a run on more instances, or if all are there, one from better or from more starts. */
  private String largerRun(boolean needsBetterStarts) {
    String command = claim == LS_BEATS_ILP ? WITH_GUROBI : FINDINGS;
    long instances = planned.stream().map(start -> start.row().key()).distinct().count();
    if (instances < where(Published.rows(), this::covers).size()) {
      return command;
    }
    return needsBetterStarts
        ? command + " TIME=" + Times.exact(10 * conditions.limitSeconds())
        : command + " SEEDS=" + 3 * (planned.size() / instances);
  }
}
