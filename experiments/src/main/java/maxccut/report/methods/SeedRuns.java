package maxccut.report.methods;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;

/** The runs of one method on one instance that have ended, well or not. There is at least one. */
record SeedRuns(BestKnown known, List<EndedRun> ended) {
  /** Stands for the lead over a method that ends without a value more often. */
  private static final double LARGEST_LEAD = Double.MAX_VALUE;

  /**
   * One run. Its times include those of the run that it started from.
   *
   * @param value null if it failed or found no coloring
   * @param seconds null if it failed
   * @param bestSeconds when it first had its value; null if that was not recorded
   */
  record EndedRun(
      @Nullable BigDecimal value, @Nullable Double seconds, @Nullable Double bestSeconds) {
    /** Returns when it had its value at the latest. */
    double latestSeconds() {
      if (bestSeconds != null) {
        return bestSeconds;
      }
      return seconds == null ? Double.NaN : seconds;
    }
  }

  int size() {
    return ended.size();
  }

  int withoutValue() {
    return size() - values().size();
  }

  Optional<BigDecimal> best() {
    return values().stream().max(known.order());
  }

  /** Returns the mean of the values, with two more decimals than the longest of them. */
  Optional<BigDecimal> mean() {
    return best()
        .map(
            any ->
                sum(values().stream())
                    .divide(
                        BigDecimal.valueOf(values().size()), decimals(), RoundingMode.HALF_EVEN));
  }

  /** Returns the sample standard deviation, if there are two values or more. */
  Optional<BigDecimal> deviation() {
    if (values().size() < 2) {
      return Optional.empty();
    }
    // Shortfalls are small, so they fit a double even where the values do not.
    DoubleColumn shortfalls =
        DoubleColumn.create("shortfall", values().stream().map(known::shortfall).toList());
    return Optional.of(
        new BigDecimal(shortfalls.standardDeviation())
            .setScale(decimals(), RoundingMode.HALF_EVEN));
  }

  /** Returns the runs that reached the best known value. */
  List<EndedRun> hits() {
    return ended.stream()
        .filter(run -> run.value() != null && run.value().compareTo(known.value()) == 0)
        .toList();
  }

  /** Returns each run's gap to the best known value in percent, infinite for one without value. */
  DoubleStream gaps() {
    return ended.stream()
        .mapToDouble(
            run ->
                run.value() == null
                    ? Double.POSITIVE_INFINITY
                    : known.percent(known.shortfall(run.value())));
  }

  /** Returns the mean gap of the runs that have a value, or NaN if none has. */
  double meanGap() {
    return gaps().filter(Double::isFinite).average().orElse(Double.NaN);
  }

  /**
   * Returns by how many percent of the best known value its mean is better than another method's.
   * Leaving out runs without a value would reward failure, so the method that has the larger share
   * of those loses by more than any difference of values.
   */
  double leadOver(SeedRuns other) {
    int failures = Integer.compare(other.withoutValue() * size(), withoutValue() * other.size());
    if (failures != 0 || values().isEmpty()) {
      return failures * LARGEST_LEAD;
    }
    BigDecimal own = BigDecimal.valueOf(values().size());
    BigDecimal others = BigDecimal.valueOf(other.values().size());
    // Divides last, so that equal means give 0 and equal leads the same number.
    BigDecimal lead =
        other.totalShortfall().multiply(own).subtract(totalShortfall().multiply(others));
    return known.percent(lead.divide(own.multiply(others), MathContext.DECIMAL128));
  }

  private BigDecimal totalShortfall() {
    return sum(values().stream().map(known::shortfall));
  }

  private int decimals() {
    return 2
        + Stream.concat(values().stream(), Stream.of(known.value()))
            .mapToInt(value -> value.stripTrailingZeros().scale())
            .reduce(0, Math::max);
  }

  private List<BigDecimal> values() {
    return ended.stream().flatMap(run -> Stream.ofNullable(run.value())).toList();
  }

  private static BigDecimal sum(Stream<BigDecimal> numbers) {
    return numbers.reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
