package maxccut.report.page;

import java.util.List;
import java.util.function.Predicate;
import maxccut.report.data.Row;
import maxccut.report.data.Truth;

/**
 * How many of some instances have a property. They count as a sample: it speaks for or against a
 * share only if its 95% confidence interval (Wilson's) lies wholly on one side of it.
 */
record Evidence(int count, int outOf) {
  private static final double Z = 1.96;

  /** Fewer instances are hardly more than one family and one c, whatever the interval says. */
  private static final int SMALLEST_SAMPLE = 10;

  static Evidence of(List<Row> rows, Predicate<Row> property) {
    return new Evidence((int) rows.stream().filter(property).count(), rows.size());
  }

  Truth isAbove(double share) {
    double lead = count - share * outOf;
    boolean clear =
        outOf >= SMALLEST_SAMPLE && Math.abs(lead) > Z * Math.sqrt(outOf * share * (1 - share));
    return Truth.once(clear, lead > 0);
  }

  @Override
  public String toString() {
    return count + " of " + outOf;
  }
}
