package maxccut.report.plots;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import maxccut.report.chart.Axis;
import maxccut.report.chart.Chart;
import maxccut.report.chart.Chart.Mark;
import maxccut.report.chart.Chart.Series;
import maxccut.report.chart.Panel;
import maxccut.report.chart.Pen;
import maxccut.report.data.Figures;
import maxccut.report.data.Published;
import maxccut.report.findings.Finding;
import maxccut.report.findings.Findings;
import maxccut.report.findings.GraphSubset;
import maxccut.report.findings.PaperClaim;
import maxccut.report.stats.ConfidenceInterval;
import maxccut.run.store.Settings;

/** The charts that set a run's findings beside the paper's. */
public final class FindingCharts {
  private static final List<Series> LEGEND =
      List.of(
          new Series(Pen.BLUE, Mark.BARS, "this run"),
          new Series(Pen.ORANGE, Mark.BARS, "the paper"));

  private FindingCharts() {}

  /** Returns how often LS improves the start, unless the run has no start with c above 2. */
  public static Optional<Chart> improvements(Findings findings) {
    List<Finding> shown =
        findings.on(PaperClaim.LS_IMPROVES_STARTS).stream()
            .filter(finding -> !finding.strongStarts() && finding.instances() > 0)
            .toList();
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    Panel panel =
        Panel.wide(
            Axis.categories(
                "graphs, with their number of instances",
                shown.stream()
                    .map(finding -> finding.subset().label() + "\n" + finding.instances())
                    .toList()),
            Axis.percent("starts improved, %"));
    for (int i = 0; i < shown.size(); i++) {
      Finding.Counts counts = shown.get(i).counts();
      ConfidenceInterval share = counts.ours().share();
      String of = " of " + counts.ours().size();
      int paper = requireNonNull(counts.paper()).count();
      panel.bar(Pen.BLUE, i, 100 * share.estimate(), Figures.count(counts.ours().sum()) + of);
      panel.bar(Pen.ORANGE, i, 100.0 * paper / counts.ours().size(), paper + of);
      panel.whisker(Pen.BLUE, i, 100 * share.low(), 100 * share.high());
    }
    return Optional.of(
        new Chart(
            "findings",
            "How often LS improves the start, for c > 2",
            "Both sides count the same instances. Large graphs have %d vertices or more. A line is a 95%% interval."
                .formatted(GraphSubset.LARGE_FROM),
            LEGEND,
            List.of(List.of(panel))));
  }

  /** Returns the distribution of the first flip's size, unless LS has improved no start. */
  public static Optional<Chart> firstFlips(Findings findings) {
    double[] ours = findings.firstFlipSizes();
    double[] paper = Published.firstFlipSizes();
    if (ours.length == 0) {
      return Optional.empty();
    }
    int[] sizes =
        IntStream.rangeClosed(1, Settings.papersRadius(2))
            .dropWhile(size -> size < 2 && findings.firstFlips(own -> own == size) == 0)
            .takeWhile(
                size ->
                    size <= paper[paper.length - 1] || findings.firstFlips(own -> own >= size) > 0)
            .toArray();
    List<double[]> percents = new ArrayList<>();
    for (int size : sizes) {
      IntPredicate same = own -> own == size;
      percents.add(
          new double[] {
            100 * findings.firstFlips(same) / ours.length,
            100.0 * DoubleStream.of(paper).filter(own -> own == size).count() / paper.length
          });
    }
    Panel panel =
        Panel.wide(
            Axis.everyCategory(
                "vertices in the first flip",
                IntStream.of(sizes).mapToObj(String::valueOf).toList()),
            Axis.linear(
                "improved starts, %", percents.stream().flatMapToDouble(DoubleStream::of), 1));
    for (int i = 0; i < sizes.length; i++) {
      panel.bar(Pen.BLUE, i, percents.get(i)[0], Figures.fixed(percents.get(i)[0], 0) + "%");
      panel.bar(Pen.ORANGE, i, percents.get(i)[1], Figures.fixed(percents.get(i)[1], 0) + "%");
    }
    return Optional.of(
        new Chart(
            "first-flips",
            "The size of the first improving flip",
            "On the %d instances whose start LS improves here, and the %d in the whole paper."
                .formatted(ours.length, paper.length),
            LEGEND,
            List.of(List.of(panel))));
  }
}
