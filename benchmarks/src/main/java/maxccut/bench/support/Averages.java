package maxccut.bench.support;

import java.util.Arrays;
import java.util.List;

/** Sums up repeated measurements. */
public final class Averages {
  private Averages() {}

  public static double geometricMean(List<Double> numbers) {
    return Math.exp(numbers.stream().mapToDouble(Math::log).average().orElseThrow());
  }

  public static double median(double[] numbers) {
    return Arrays.stream(numbers).sorted().toArray()[numbers.length / 2];
  }
}
