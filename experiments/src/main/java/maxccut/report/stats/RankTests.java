package maxccut.report.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.ContinuityCorrection;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** Two-sided tests that assume no distribution, and the correction for making several. */
public final class RankTests {
  /** Up to this many differences, the signed-rank test counts all ways to give them signs. */
  private static final int LARGEST_EXACT = 50;

  private RankTests() {}

  /**
   * Returns the p-value of Wilcoxon's signed-rank test on paired differences. Zeros are dropped,
   * and equal sizes share their ranks. Beyond 50 differences it uses the normal approximation, with
   * the corrections for ties and for continuity.
   */
  public static double signedRank(double[] differences) {
    double[] nonzero = DoubleStream.of(differences).filter(d -> d != 0).toArray();
    if (nonzero.length == 0) {
      return 1;
    }
    return nonzero.length <= LARGEST_EXACT
        ? exactSignedRank(nonzero)
        : WilcoxonSignedRankTest.withDefaults()
            .with(PValueMethod.ASYMPTOTIC)
            .with(ContinuityCorrection.ENABLED)
            .test(nonzero)
            .getPValue();
  }

  /** Returns the ranks of the positive differences less those of the negative ones. */
  public static double signedRankSum(double[] differences) {
    double[] nonzero = DoubleStream.of(differences).filter(d -> d != 0).toArray();
    double[] ranks = ranksBySize(nonzero);
    return IntStream.range(0, ranks.length)
        .mapToDouble(i -> Math.signum(nonzero[i]) * ranks[i])
        .sum();
  }

  private static double[] ranksBySize(double[] numbers) {
    return new NaturalRanking().apply(DoubleStream.of(numbers).map(Math::abs).toArray());
  }

  /**
   * The library is exact only without ties. Its approximation would call five equal wins
   * significant, which come about by chance once in sixteen times. Takes O(n³) time.
   */
  private static double exactSignedRank(double[] differences) {
    double[] ranks = ranksBySize(differences);
    // A shared rank may end in a half, so all sums are doubled.
    int total = ranks.length * (ranks.length + 1);
    long[] ways = new long[total + 1];
    ways[0] = 1;
    int positive = 0;
    for (int i = 0; i < ranks.length; i++) {
      int rank = (int) (2 * ranks[i]);
      positive += differences[i] > 0 ? rank : 0;
      for (int sum = total; sum >= rank; sum--) {
        ways[sum] += ways[sum - rank];
      }
    }
    long asExtreme =
        IntStream.rangeClosed(0, Math.min(positive, total - positive))
            .mapToLong(sum -> ways[sum])
            .sum();
    return Math.min(1, Math.scalb((double) asExtreme, 1 - ranks.length));
  }

  /**
   * Returns the p-value of the Mann-Whitney test on two independent samples, neither of them empty.
   * It uses the normal approximation, with the corrections for ties and for continuity.
   */
  public static double rankSum(double[] first, double[] second) {
    if (DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(second))
        .allMatch(value -> value == first[0])) {
      // The ranks have no variance.
      return 1;
    }
    return MannWhitneyUTest.withDefaults()
        .with(PValueMethod.ASYMPTOTIC)
        .with(ContinuityCorrection.ENABLED)
        .test(first, second)
        .getPValue();
  }

  /**
   * Returns p-values adjusted by Holm's step-down method, in the order given. Rejecting those below
   * a level makes any false rejection at most that likely, however the tests depend on each other.
   */
  public static double[] holm(double[] raw) {
    List<Integer> ascending =
        IntStream.range(0, raw.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> raw[i]))
            .toList();
    double[] adjusted = new double[raw.length];
    double largest = 0;
    for (int place = 0; place < raw.length; place++) {
      int test = ascending.get(place);
      largest = Math.max(largest, Math.min(1, (raw.length - place) * raw[test]));
      adjusted[test] = largest;
    }
    return adjusted;
  }
}
