package maxccut.report.tables;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import maxccut.report.data.Fact;
import maxccut.report.data.Figures;
import maxccut.report.data.Measure;
import maxccut.report.data.Published;
import maxccut.report.data.Row;
import maxccut.report.data.RunKind;
import maxccut.report.data.Tally;
import tech.tablesaw.api.DoubleColumn;

/** The counts that the paper gives in its text, beside the same counts for a run. */
public final class Headlines {
  /** A line of the table: for all of the paper, for the paper on our instances, and for us. */
  private record Line(String label, String wholePaper, String paper, String ours) {}

  private final List<Row> ours;
  private final List<Row> paper;
  private final List<Line> lines = new ArrayList<>();

  private Headlines(List<Row> rows, boolean toTheEnd) {
    ours = Published.shared(rows);
    paper = ours.stream().map(Published::twin).toList();
    addCounts();
    if (toTheEnd) {
      addRace();
    }
    addStarts();
    addCountsFromFairStarts();
    addMean("mean size of the first flip", Measure.FIRST_FLIP_SIZE, Published.MEAN_FIRST_FLIP_SIZE);
    addMean(
        "mean seconds to the first flip",
        Measure.FIRST_FLIP_SECONDS,
        Published.MEAN_FIRST_FLIP_SECONDS);
    addComparisons();
  }

  /** Takes whether LS went on after its first flip. If not, its value cannot race the ILP's. */
  public static Grid grid(List<Row> rows, boolean toTheEnd) {
    Layout<Line> layout = new Layout<Line>().add('l', "", Line::label).rule();
    if (Published.shared(rows).size() < Published.rows().size()) {
      layout.add("whole paper", Line::wholePaper).add("paper, same instances", Line::paper);
    } else {
      layout.add("paper", Line::paper);
    }
    return layout
        .rule()
        .add("these results", Line::ours)
        .grid(
            "comparisonCounts",
            "Headline counts, on the instances that this run shares with the paper. They go by the clock, and"
                + " take in flips of any size. Best value and best bound take in solve and bound too. A question mark stands"
                + " for what is not known.",
            new Headlines(rows, toTheEnd).lines);
  }

  private void addCounts() {
    List<Tally> tallies = List.of(Tally.of(Published.rows()), Tally.of(paper), Tally.of(ours));
    add("instances", tallies, tally -> Integer.toString(tally.size()));
    addCount("starts proved optimal", tallies, Fact.START_OPTIMAL);
    addCount("improvable", tallies, Fact.IMPROVABLE);
    addCount("proved optimal after improvement", tallies, Fact.IMPROVED_TO_OPTIMUM);
    addCount("improved by LS", tallies, Fact.LS_IMPROVES);
    addCount("improved by the ILP", tallies, Fact.ILP_IMPROVES);
    addCount("improved by both", tallies, Fact.BOTH_IMPROVE);
    addCount("improved by LS and not by the ILP", tallies, Fact.ONLY_LS_IMPROVES);
  }

  private void addRace() {
    List<Tally> moreColors =
        Stream.of(Published.rows(), paper, ours)
            .map(rows -> Tally.of(rows).withMoreThanTwoColors())
            .toList();
    addCount("c > 2: the ILP alone is best", moreColors, Fact.ILP_ALONE_IS_BEST);
    addCount("c > 2: LS alone is best", moreColors, Fact.LS_ALONE_IS_BEST);
    addCount("c > 2: they tie above the start", moreColors, Fact.LS_AND_ILP_TIE);
  }

  /** A few tori carry the mean, so the median and the mean of the rest stand beside it. */
  private void addStarts() {
    addOurs("start above the paper's, %: median", Figures.median(startLeads(ours)));
    addOurs("start above the paper's, %: mean", startLeads(ours).average().orElse(Double.NaN));
    List<Row> rest = Row.where(ours, row -> !row.family().isToroidal());
    if (!rest.isEmpty() && rest.size() < ours.size()) {
      addOurs(
          "start above the paper's, %: mean without the tori",
          startLeads(rest).average().orElseThrow());
    }
  }

  private void addOurs(String label, Object figure) {
    lines.add(
        new Line(
            label,
            "",
            "",
            figure instanceof Double percent ? Figures.fixed(percent, 3) : figure.toString()));
  }

  /** Returns a single NaN if a start is missing. */
  private static DoubleStream startLeads(List<Row> rows) {
    return rows.stream().anyMatch(row -> row.value(RunKind.MOH) == null)
        ? DoubleStream.of(Double.NaN)
        : rows.stream().mapToDouble(row -> 100 * start(row) / start(Published.twin(row)) - 100);
  }

  private static double start(Row row) {
    return requireNonNull(row.value(RunKind.MOH)).doubleValue();
  }

  /** A weaker start is easier to improve, so only these counts compare like with like. */
  private void addCountsFromFairStarts() {
    List<Row> fair = ours.stream().filter(Published::hasFairStart).toList();
    Tally there = Tally.of(fair.stream().map(Published::twin).toList());
    Tally here = Tally.of(fair);
    addOurs("instances whose start here is at least the paper's", fair.size());
    for (Fact fact : List.of(Fact.LS_IMPROVES, Fact.ILP_IMPROVES)) {
      String label = "of these, improved by " + (fact == Fact.LS_IMPROVES ? "LS" : "the ILP");
      lines.add(new Line(label, "", there.count(fact).text(), here.count(fact).text()));
    }
  }

  private void addCount(String label, List<Tally> tallies, Fact fact) {
    add(label, tallies, tally -> tally.count(fact).text());
  }

  private <T> void add(String label, List<T> sources, Function<T, String> figure) {
    List<String> figures = sources.stream().map(figure).toList();
    lines.add(new Line(label, figures.get(0), figures.get(1), figures.get(2)));
  }

  private void addMean(String label, Measure measure, double published) {
    DoubleColumn values = Tally.of(ours).known(measure);
    String whole = Figures.fixed(published, 2);
    lines.add(
        new Line(
            label,
            whole,
            paper.size() == Published.rows().size() ? whole : "?",
            values.isEmpty() ? "?" : Figures.fixed(values.mean(), 2)));
  }

  private void addComparisons() {
    add(
        "mean gap from value to bound, %: MOH, LS and the ILP",
        List.of(Published.rows(), paper, ours), rows -> meanGap(rows, Row.paperRuns()));
    if (ours.stream().anyMatch(row -> row.planned(RunKind.SOLVE) || row.planned(RunKind.BOUND))) {
      addOurs(
          "mean gap from value to bound, %: with solve and bound too",
          meanGap(ours, RunKind.values()));
    }
    compare("best value above the paper's", (a, b) -> Row.above(a.bestValue(), b.bestValue()));
    compare("best value equal to the paper's", (a, b) -> Row.same(a.bestValue(), b.bestValue()));
    compare("best value below the paper's", (a, b) -> Row.above(b.bestValue(), a.bestValue()));
    compare("best bound below the paper's", (a, b) -> Row.above(b.bestBound(), a.bestBound()));
    addIlpBounds();
    compare(
        "instances with a value that we found published outside the paper",
        (a, b) -> Published.hasOutsideValue(a.key()));
    compare(
        "of these, above the best value that we found published",
        (a, b) -> Published.isAboveAll(a.key(), a.bestValue()));
  }

  private void addIlpBounds() {
    int atMost = 0;
    int open = 0;
    for (Row row : ours) {
      BigDecimal bound = row.bound(RunKind.ILP1, RunKind.ILP2);
      if (bound != null && !Row.above(bound, Published.twin(row).bestBound())) {
        atMost++;
      } else if (!row.finished(RunKind.ILP1, RunKind.ILP2)) {
        open++;
      }
    }
    addOurs("the ILP's bound at most the paper's", new Tally.Count(atMost, open).text());
  }

  private void compare(String label, BiPredicate<Row, Row> oursAgainstPaper) {
    addOurs(label, Row.where(ours, row -> oursAgainstPaper.test(row, Published.twin(row))).size());
  }

  private static String meanGap(List<Row> rows, RunKind... kinds) {
    List<BigDecimal> gaps =
        rows.stream().map(row -> row.gapPercent(kinds)).filter(Objects::nonNull).toList();
    return gaps.isEmpty() || gaps.size() < rows.size()
        ? "?"
        : Figures.fixed(DoubleColumn.create("gap", gaps).mean(), 2);
  }
}
