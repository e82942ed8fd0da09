package maxccut.bench;

import java.util.Arrays;
import java.util.List;

/** Sums up repeated measurements. */
final class Averages {
  private Averages() {}

  static double geometricMean(List<Double> numbers) {
    return Math.exp(numbers.stream().mapToDouble(Math::log).average().orElseThrow());
  }

  static double median(double[] numbers) {
    return Arrays.stream(numbers).sorted().toArray()[numbers.length / 2];
  }
}
