package maxccut.report.stats;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Observations in clusters. The clusters are independent, but the members of one need not be: the
 * instances of one graph, say, tend to behave alike.
 *
 * @param clusters the observations of each cluster
 */
public record ClusteredSample(Collection<List<Double>> clusters) {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double Z =
      NORMAL.inverseSurvivalProbability(ConfidenceInterval.SIGNIFICANCE / 2);

  public int size() {
    return clusters.stream().mapToInt(List::size).sum();
  }

  public double sum() {
    return clusters.stream().mapToDouble(ClusteredSample::total).sum();
  }

  /**
   * Returns the mean of observations from 0 to 1, with Wilson's score interval. Its sample size is
   * the effective one for clusters whose members always agree, (Σm)² / Σm² for sizes m, so the
   * interval errs on the wide side. The sample must not be empty.
   */
  public ConfidenceInterval share() {
    double share = sum() / size();
    double effective = (double) size() * size() / sumOfSquares(List::size);
    double weight = Z * Z / effective;
    double center = (share + weight / 2) / (1 + weight);
    double reach = Math.sqrt(weight * share * (1 - share) + weight * weight / 4) / (1 + weight);
    return new ConfidenceInterval(share, Math.max(0, center - reach), Math.min(1, center + reach));
  }

  /**
   * Returns the mean of paired differences from −1 to 1. The interval excludes 0 exactly if {@link
   * #pairedP} is below 5%. The sample must not be empty.
   */
  public ConfidenceInterval pairedDifference() {
    double reach = (Z * deviationOfSum() + 1) / size();
    double mean = sum() / size();
    return new ConfidenceInterval(mean, Math.max(-1, mean - reach), Math.min(1, mean + reach));
  }

  /**
   * Returns the two-sided p-value for paired differences having a mean of 0. This is McNemar's test
   * with continuity correction, in which the differences of a cluster are added up before they are
   * squared.
   */
  public double pairedP() {
    return 2 * NORMAL.survivalProbability(Math.max(0, Math.abs(sum()) - 1) / deviationOfSum());
  }

  /** At least 1, since a sample without a single difference does not show that there are none. */
  private double deviationOfSum() {
    return Math.sqrt(Math.max(1, sumOfSquares(ClusteredSample::total)));
  }

  private double sumOfSquares(ToDoubleFunction<List<Double>> figure) {
    return clusters.stream().mapToDouble(figure).map(x -> x * x).sum();
  }

  private static double total(List<Double> cluster) {
    return cluster.stream().mapToDouble(Double::doubleValue).sum();
  }
}
