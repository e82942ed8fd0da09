package maxccut.report.page;

import static maxccut.run.store.RunKind.LS;
import static maxccut.run.store.RunKind.MOH;

import java.util.Collections;
import java.util.List;
import maxccut.report.data.Fact;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.Tally;
import maxccut.report.data.Tally.Count;
import maxccut.report.data.Truth;
import maxccut.report.tables.Headlines;

/**
 * One of the paper's conclusions, and whether a run bears it out on the instances that both have.
 *
 * @param rule the test that we apply; the paper states its conclusions without thresholds
 */
public record Finding(String claim, String rule, String paper, String ours, Truth holds) {
  public static List<Finding> all(List<Row> rows, double limitSeconds) {
    List<Row> shared = Headlines.shared(rows);
    Tally paper = Tally.of(Published.rows());
    Tally ours = Tally.of(shared);
    return List.of(
        improvesStarts(paper.withMoreThanTwoColors(), ours.withMoreThanTwoColors()),
        passesPublishedStarts(paper.withMoreThanTwoColors(), shared),
        beatsTheIlp(paper, ours),
        needsLargeFlips(paper, ours),
        isQuick(paper, ours, limitSeconds));
  }

  private static Finding improvesStarts(Tally paper, Tally ours) {
    Count improved = ours.count(Fact.LS_IMPROVES);
    return new Finding(
        "For c > 2, LS often improves the coloring that MOH ends with.",
        "on at least a quarter of these instances",
        share(paper.count(Fact.LS_IMPROVES).text(), paper.size()),
        share(improved.text(), ours.size()),
        Truth.once(isSettled(improved, ours.size()), 4 * improved.known() >= ours.size()));
  }

  private static Finding passesPublishedStarts(Tally paper, List<Row> shared) {
    List<Row> rows = shared.stream().filter(row -> row.colors() > 2).toList();
    List<Truth> answers =
        rows.stream()
            .map(
                row ->
                    row.improvedBy(LS)
                        .and(
                            Truth.once(
                                row.finished(LS),
                                Row.above(row.value(LS), Headlines.published(row).value(MOH)))))
            .toList();
    Count passed =
        new Count(
            Collections.frequency(answers, Truth.YES),
            Collections.frequency(answers, Truth.UNKNOWN));
    return new Finding(
        "For c > 2, the flips of LS often lead above the value of Ma and Hao's coloring.",
        "on at least a quarter of these instances",
        share(paper.count(Fact.LS_IMPROVES).text(), paper.size()),
        share(passed.text(), rows.size()),
        Truth.once(isSettled(passed, rows.size()), 4 * passed.known() >= rows.size()));
  }

  private static Finding beatsTheIlp(Tally paper, Tally ours) {
    Count ls = ours.count(Fact.LS_IMPROVES);
    Count ilp = ours.count(Fact.ILP_IMPROVES);
    return new Finding(
        "LS improves more starts than the ILP does.",
        "a larger count",
        paper.count(Fact.LS_IMPROVES).text() + " against " + paper.count(Fact.ILP_IMPROVES).text(),
        ls.text() + " against " + ilp.text(),
        Truth.once(isSettled(ls, ours.size()) && ilp.unknown() == 0, ls.known() > ilp.known()));
  }

  private static Finding needsLargeFlips(Tally paper, Tally ours) {
    int improved = ours.count(Fact.LS_IMPROVES).known();
    Count large = ours.count(Fact.FIRST_FLIP_ABOVE_TWO);
    return new Finding(
        "The first improvement often needs a flip of more than two vertices.",
        "on at least a quarter of the improved instances",
        share("" + Published.FIRST_FLIPS_ABOVE_TWO, paper.count(Fact.LS_IMPROVES).known()),
        share(large.text(), improved),
        Truth.once(isSettled(large, improved), 4 * large.known() >= improved));
  }

  private static Finding isQuick(Tally paper, Tally ours, double limitSeconds) {
    Count improved = ours.count(Fact.LS_IMPROVES);
    int quick = improved.known() - ours.count(Fact.FIRST_FLIP_AFTER_60_S).known();
    return new Finding(
        "Where LS improves a start, it mostly does so within a minute.",
        "on more than half of the improved instances; needs a limit above two minutes",
        share("" + Published.FIRST_FLIPS_WITHIN_60_S, paper.count(Fact.LS_IMPROVES).known()),
        share("" + quick, improved.known()),
        Truth.once(
            limitSeconds > 120 && isSettled(improved, improved.known()),
            2 * quick > improved.known()));
  }

  private static boolean isSettled(Count count, int outOf) {
    return count.unknown() == 0 && outOf > 0;
  }

  private static String share(String count, int total) {
    return count + " of " + total;
  }
}
