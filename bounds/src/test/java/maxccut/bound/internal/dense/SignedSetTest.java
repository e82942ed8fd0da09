package maxccut.bound.internal.dense;

import static org.assertj.core.api.Assertions.*;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import maxccut.checker.internal.proof.Hypermetric;
import net.jqwik.api.*;
import net.jqwik.api.constraints.IntRange;

class SignedSetTest {
  @Property(seed = "1", tries = 200)
  void aSetWithMergedVerticesHoldsForAllColorings(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int c) {
    Random random = new Random(seed);
    SignedSet set =
        new SignedSet(IntStream.range(0, 7).map(v -> 2 * v + random.nextInt(2)).toArray(), false)
            .contracted(random.nextInt(6), 6, c == 2 && random.nextBoolean());
    Hypermetric piece = set.toPiece(1);
    int[] b = piece.coefficients();
    double least = Double.POSITIVE_INFINITY;
    for (int code = 0; code < Math.pow(c, b.length); code++) {
      double sum = 0;
      for (int i = 0; i < b.length; i++) {
        for (int j = 0; j < i; j++) {
          sum +=
              b[i]
                  * b[j]
                  * (code / (int) Math.pow(c, i) % c == code / (int) Math.pow(c, j) % c
                      ? 1
                      : -1.0 / (c - 1));
        }
      }
      least = Math.min(least, sum);
    }
    assertThat(piece.vertices()).doesNotHaveDuplicates();
    assertThat(set.least(c)).isLessThanOrEqualTo(least + 1e-9);
    assertThat(set.least(c))
        .isCloseTo((set.leastSquare(c) - Arrays.stream(b).map(x -> x * x).sum()) / 2, within(1e-9));
  }
}
