package maxccut.report.page;

import static maxccut.report.data.Row.where;
import static maxccut.report.data.RunKind.ILP1;
import static maxccut.report.data.RunKind.ILP2;
import static maxccut.report.data.RunKind.LS;
import static maxccut.report.data.RunKind.MOH;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import maxccut.backend.Backend;
import maxccut.kflip.Engine;
import maxccut.report.data.Conditions;
import maxccut.report.data.Measure;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.Truth;
import maxccut.run.store.Times;

/**
 * Judges the paper's conclusions. Where a run differs from the paper's, the difference favors one
 * answer. A finding holds only if no difference has helped it, and fails only if none has hurt it.
 */
public final class Findings {
  private static final double OFTEN = 0.25;
  private static final double MOSTLY = 0.5;

  private final Conditions conditions;
  private final List<Row> shared;

  /** A run that has not finished must not count as one that found nothing. */
  private final List<Row> climbed;

  private final List<Row> fair;

  private Findings(List<Row> rows, Conditions conditions) {
    this.conditions = conditions;
    this.shared = Published.shared(rows);
    this.climbed = where(shared, row -> row.finished(MOH, LS));
    this.fair = where(climbed, Published::hasFairStart);
  }

  public static List<Finding> of(List<Row> rows, Conditions conditions) {
    Findings run = new Findings(rows, conditions);
    return List.of(
        run.improvesStarts(),
        run.passesPublishedStarts(),
        run.beatsTheIlp(),
        run.needsLargeFlips(),
        run.isQuick());
  }

  private Finding improvesStarts() {
    List<Row> sample = where(fair, row -> row.colors() > 2);
    Evidence improved = Evidence.of(sample, Findings::lsImproves);
    return new Judgment(improved.isAbove(OFTEN), sample, MOH, LS)
        .failsOnlyIfLikeThePaper(sample)
        .finding(
            "For c > 2, LS often improves the coloring that MOH ends with.",
            "on more than a quarter of the instances whose start is at least the paper's",
            paperImproves(Published.rows()),
            improved);
  }

  /** From a start above the published one, it is not the flips that lead there. */
  private Finding passesPublishedStarts() {
    List<Row> sample = where(climbed, row -> row.colors() > 2 && !hasBetterStart(row));
    Evidence passed =
        Evidence.of(sample, row -> Row.above(row.value(LS), Published.twin(row).value(MOH)));
    return new Judgment(passed.isAbove(OFTEN), sample, MOH, LS)
        .failsOnlyIf(
            fair.containsAll(sample), "some starts are below the paper's, so LS has further to go")
        .failsOnlyIfLikeThePaper(sample)
        .finding(
            "For c > 2, the flips of LS often lead above the value of Ma and Hao's coloring.",
            "on more than a quarter of the instances whose start is not above that value",
            paperImproves(Published.rows()),
            passed);
  }

  private Finding beatsTheIlp() {
    List<Row> raced = where(fair, row -> row.finished(ILP1, ILP2));
    Evidence wins = lsWins(raced);
    boolean gurobi = conditions.settings().backend() == Backend.GUROBI;
    boolean cramped =
        raced.stream()
            .anyMatch(
                row ->
                    Stream.of(ILP1, ILP2)
                        .anyMatch(kind -> row.outcome(kind).status().equals("memory-limit")));
    return new Judgment(wins.isAbove(MOSTLY), raced, Row.paperRuns())
        .holdsOnlyIf(
            gurobi,
            "the ILP ran on " + conditions.settings().ilpSolver() + ", and the paper's on Gurobi")
        .holdsOnlyIf(conditions.hasThePapersTime(), tooShort("the ILP"))
        .holdsOnlyIf(!cramped, "some ILP runs ended at their memory limit")
        .failsOnlyIf(conditions.hasThePapersTime(), tooShort("LS"))
        .failsOnlyIf(lsWins(twins(raced)).isAbove(MOSTLY) == Truth.YES, Judgment.UNTYPICAL)
        .finding(
            "LS improves more starts than the ILP does.",
            "where the start is at least the paper's and just one of the two improves it, that is mostly LS",
            race(Published.rows()),
            race(raced));
  }

  private Finding needsLargeFlips() {
    List<Row> improved = where(fair, Findings::lsImproves);
    Evidence large = Evidence.of(improved, row -> Measure.FIRST_FLIP_SIZE.of(row) > 2);
    return new Judgment(large.isAbove(OFTEN), fair, MOH, LS)
        .needsFlips(improved)
        .failsOnlyIf(conditions.hasThePapersTime(), tooShort("LS"))
        .finding(
            "The first improvement often needs a flip of more than two vertices.",
            "on more than a quarter of the improved starts that are at least the paper's",
            new Evidence(
                Published.FIRST_FLIPS_ABOVE_TWO,
                where(Published.rows(), Findings::lsImproves).size()),
            large);
  }

  private Finding isQuick() {
    List<Row> improved = where(fair, Findings::lsImproves);
    Evidence quick = Evidence.of(improved, row -> Measure.FIRST_FLIP_SECONDS.of(row) <= 60);
    return new Judgment(quick.isAbove(MOSTLY), fair, MOH, LS)
        .needsFlips(improved)
        .holdsOnlyIf(
            conditions.hasThePapersTime(), tooShort("LS") + ", so late improvements go unseen")
        .holdsOnlyIf(
            conditions.settings().engine() == Engine.PAPER, "our engine is faster than the paper's")
        .finding(
            "Where LS improves a start, it mostly does so within a minute.",
            "on more than half of the improved starts that are at least the paper's",
            new Evidence(
                Published.FIRST_FLIPS_WITHIN_60_S,
                where(Published.rows(), Findings::lsImproves).size()),
            quick);
  }

  /** An answer, and the objections to it. */
  private final class Judgment {
    static final String UNTYPICAL =
        "the paper's own figures do not show it on these instances either";

    private final Truth answer;
    private final List<String> objections = new ArrayList<>();

    Judgment(Truth answer, List<Row> sample, RunKind... needed) {
      this.answer = answer;
      require(
          shared.stream().allMatch(row -> row.finished(needed)), "runs that it needs are missing");
      require(
          sample.stream()
              .noneMatch(
                  row ->
                      Stream.of(needed)
                          .anyMatch(kind -> kind != MOH && conditions.isStarved(row, kind))),
          "some runs were starved of processor time");
    }

    Judgment needsFlips(List<Row> improved) {
      return require(
          improved.stream().noneMatch(row -> row.flips().isEmpty()), "the flips are not published");
    }

    Judgment holdsOnlyIf(boolean condition, String objection) {
      return require(condition || answer != Truth.YES, objection);
    }

    Judgment failsOnlyIf(boolean condition, String objection) {
      return require(condition || answer != Truth.NO, objection);
    }

    Judgment failsOnlyIfLikeThePaper(List<Row> sample) {
      List<Row> comparable = where(sample, row -> !hasBetterStart(row));
      return failsOnlyIf(conditions.hasThePapersTime(), tooShort("LS"))
          .failsOnlyIf(paperImproves(twins(sample)).isAbove(OFTEN) == Truth.YES, UNTYPICAL)
          .failsOnlyIf(
              Evidence.of(comparable, Findings::lsImproves).isAbove(OFTEN) == Truth.NO
                  || comparable.size() == sample.size(),
              "starts above the paper's are harder to improve");
    }

    private Judgment require(boolean condition, String objection) {
      if (!condition) {
        objections.add(objection);
      }
      return this;
    }

    Finding finding(String claim, String rule, Object paper, Object ours) {
      require(
          answer != Truth.UNKNOWN || !objections.isEmpty(),
          "too few instances count, or the figure is too close to the threshold");
      return new Finding(
          claim,
          rule,
          paper.toString(),
          ours.toString(),
          objections.isEmpty() ? answer : Truth.UNKNOWN,
          String.join("; ", objections));
    }
  }

  private String tooShort(String who) {
    return who + " had " + Times.exact(conditions.limitSeconds()) + ", and in the paper 30m";
  }

  private static Evidence paperImproves(List<Row> published) {
    return Evidence.of(where(published, row -> row.colors() > 2), Findings::lsImproves);
  }

  private static Evidence lsWins(List<Row> rows) {
    return Evidence.of(
        where(rows, row -> lsImproves(row) != ilpImproves(row)), Findings::lsImproves);
  }

  private static String race(List<Row> rows) {
    return "%s against %s, of %s"
        .formatted(
            where(rows, Findings::lsImproves).size(),
            where(rows, Findings::ilpImproves).size(),
            rows.size());
  }

  private static boolean lsImproves(Row row) {
    return row.improvedBy(LS) == Truth.YES;
  }

  private static boolean ilpImproves(Row row) {
    return row.improvedBy(ILP1, ILP2) == Truth.YES;
  }

  private static boolean hasBetterStart(Row row) {
    return Row.above(row.value(MOH), Published.twin(row).value(MOH));
  }

  private static List<Row> twins(List<Row> rows) {
    return rows.stream().map(Published::twin).toList();
  }
}
