package maxccut.report.stats;

/** An estimate with its two-sided 95% confidence interval. */
public record ConfidenceInterval(double estimate, double low, double high) {
  /** The chance of error that goes with the interval, and that our tests allow. */
  public static final double SIGNIFICANCE = 0.05;
}
