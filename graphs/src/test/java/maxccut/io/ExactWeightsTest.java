package maxccut.io;

import static maxccut.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import maxccut.graph.Coloring;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExactWeightsTest {
  @Test
  void tenthsAddUpExactly() {
    GraphFile file = read("1 2 0.1\n1 3 0.2");
    assertThat(file.format(file.graph().value(Coloring.of(2, 0, 1, 1)))).isEqualTo("0.3");
    assertThat(file.decimals()).isEqualTo(1);
  }

  @Test
  void theLargestSumIsExactAndOneMoreIsRefused() {
    GraphFile file = read("1 2 1152921504606846975\n1 3 1");
    assertThat(file.graph().totalAbsWeight()).isEqualTo(1L << 60);
    assertThat(file.roundingError()).isZero();
    for (String weight : new String[] {"1152921504606846976", "-9223372036854775808", "1e30"}) {
      assertThatThrownBy(() -> read("1 2 " + weight + "\n1 3 -1"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("g: the absolute weights add up to more than 2^60");
    }
  }

  @Property(seed = "1", tries = 300)
  void theRoundingErrorCoversAllChangesAndLittleMore(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal[] weights = new BigDecimal[1 + random.nextInt(8)];
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < weights.length; i++) {
      BigInteger digits = new BigInteger(1 + random.nextInt(90), random).add(BigInteger.ONE);
      weights[i] =
          new BigDecimal(random.nextBoolean() ? digits : digits.negate(), 12 + random.nextInt(30));
      text.append("0 ").append(i + 1).append(' ').append(weights[i]).append('\n');
    }
    GraphFile file = read(text.toString());
    BigDecimal changed = BigDecimal.ZERO;
    for (int i = 0; i < weights.length; i++) {
      changed =
          changed.add(
              file.toUserUnits(file.graph().weightBetween(0, i + 1)).subtract(weights[i]).abs());
    }
    assertThat(file.roundingError()).isGreaterThanOrEqualTo(changed);
    assertThat(file.roundingError())
        .isLessThanOrEqualTo(BigDecimal.valueOf(2L * weights.length, file.decimals()));
    assertThat(file.summary().contains("rounded")).isEqualTo(changed.signum() > 0);
  }
}
