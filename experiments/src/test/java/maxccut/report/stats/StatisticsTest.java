package maxccut.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The expected figures are SciPy's, from the call beside each. */
class StatisticsTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  @Test
  void aShareOfIndependentObservationsHasWilsonsInterval() {
    // binomtest(24, 89).proportion_ci(method="wilson")
    ConfidenceInterval share = singles(24, 65, 0).share();

    assertThat(share.low()).isCloseTo(0.188420525797, CLOSE);
    assertThat(share.high()).isCloseTo(0.369966422008, CLOSE);
  }

  @Test
  void repeatingAnObservationInItsClusterAddsNoConfidence() {
    ClusteredSample once = singles(9, 3, 0);
    ClusteredSample thrice =
        new ClusteredSample(
            once.clusters().stream().map(one -> Collections.nCopies(3, one.get(0))).toList());

    assertThat(thrice.share()).isEqualTo(once.share());
    assertThat(thrice.pairedP()).isGreaterThan(singles(27, 9, 0).pairedP());
  }

  @Test
  void singlePairsGiveMcNemarsTest() {
    // chi2.sf((abs(3 - 12) - 1) ** 2 / (3 + 12), 1)
    assertThat(singles(3, 40, 12).pairedP()).isCloseTo(0.038867103812, CLOSE);
  }

  @Property(seed = "1", tries = 200)
  void theIntervalOfADifferenceAgreesWithItsTest(
      @ForAll @IntRange(max = 20) int up, @ForAll @IntRange(max = 20) int down) {
    ClusteredSample sample = singles(up, 5, down);
    ConfidenceInterval interval = sample.pairedDifference();

    assertThat(interval.low() > 0 || interval.high() < 0).isEqualTo(sample.pairedP() < 0.05);
    assertThat(interval.low()).isLessThan(interval.high());
  }

  @Property(seed = "1", tries = 100)
  void theSignedRankTestCountsAllSigns(
      @ForAll @Size(max = 9) List<@IntRange(min = -3, max = 3) Integer> differences) {
    int[] nonzero = differences.stream().mapToInt(d -> d).filter(d -> d != 0).toArray();
    // Twice the mid-rank.
    int[] ranks =
        IntStream.of(nonzero)
            .map(d -> 1 + IntStream.of(nonzero).map(e -> 1 + Integer.signum(d * d - e * e)).sum())
            .toArray();
    int seen =
        IntStream.range(0, ranks.length).map(i -> ranks[i] * Integer.signum(nonzero[i])).sum();
    long asExtreme =
        IntStream.range(0, 1 << ranks.length)
            .map(
                signs ->
                    IntStream.range(0, ranks.length)
                        .map(i -> (signs >> i & 1) == 0 ? ranks[i] : -ranks[i])
                        .sum())
            .filter(sum -> Math.abs(sum) >= Math.abs(seen))
            .count();

    assertThat(RankTests.signedRank(differences.stream().mapToDouble(d -> d).toArray()))
        .isCloseTo((double) asExtreme / (1 << ranks.length), CLOSE);
  }

  @Test
  void manyDifferencesGetTheNormalApproximation() {
    // wilcoxon([i % 11 - 4 for i in range(80)], correction=True, method="asymptotic")
    assertThat(RankTests.signedRank(IntStream.range(0, 80).mapToDouble(i -> i % 11 - 4).toArray()))
        .isCloseTo(0.023767568711, CLOSE);
  }

  @Test
  void theRankSumTestAllowsForTies() {
    // mannwhitneyu([2, 2, 3, 3, 3, 5], [3, 4, 5, 5, 7, 7, 9], method="asymptotic")
    assertThat(
            RankTests.rankSum(new double[] {2, 2, 3, 3, 3, 5}, new double[] {3, 4, 5, 5, 7, 7, 9}))
        .isCloseTo(0.019404426946, CLOSE);
    assertThat(RankTests.rankSum(new double[] {3, 3}, new double[] {3, 3})).isEqualTo(1);
  }

  @Test
  void holmsMethodKeepsTheOrderOfThePValues() {
    assertThat(RankTests.holm(new double[] {0.04, 0.01, 0.6, 0.035, 0.7}))
        .containsExactly(new double[] {0.14, 0.05, 1, 0.14, 1}, CLOSE);
  }

  private static ClusteredSample singles(int ones, int zeros, int minusOnes) {
    List<List<Double>> clusters = new ArrayList<>(Collections.nCopies(ones, List.of(1.0)));
    clusters.addAll(Collections.nCopies(zeros, List.of(0.0)));
    clusters.addAll(Collections.nCopies(minusOnes, List.of(-1.0)));
    return new ClusteredSample(clusters);
  }
}
