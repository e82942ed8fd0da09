package maxccut.report.handover;

import java.util.Arrays;
import java.util.List;
import maxccut.report.data.Figures;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * How one strategy fares against another, trial by trial.
 *
 * @param meanPercent by how much it is ahead on average, in percent of the value of the first
 *     method alone
 */
record Lead(double meanPercent, int better, int worse, int trials) {
  /** The chance of calling a lead clear where there is none. */
  private static final double LEVEL = 0.05;

  static Lead of(List<Score> scores, String strategy, String other) {
    double[] leads = scores.stream().mapToDouble(score -> score.percent(strategy, other)).toArray();
    return new Lead(
        Arrays.stream(leads).average().orElse(Double.NaN),
        (int) Arrays.stream(leads).filter(lead -> lead > 0).count(),
        (int) Arrays.stream(leads).filter(lead -> lead < 0).count(),
        leads.length);
  }

  /**
   * Returns whether it is ahead on average, and by a two-sided sign test.
   *
   * @param candidates how many leads this one was picked from, which the test allows for
   */
  boolean isClear(int candidates) {
    double chance = 2 * BinomialDistribution.of(better + worse, 0.5).cumulativeProbability(worse);
    return meanPercent > 0 && chance * candidates < LEVEL;
  }

  /** Returns the mean with its sign, and without a percent sign. */
  String mean() {
    return (meanPercent > 0 ? "+" : "") + Figures.fixed(meanPercent, 3);
  }
}
