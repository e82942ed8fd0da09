package maxccut.bound.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FloatMathTest {
  @Property(seed = "1", tries = 30)
  void vectorsAndScalarsAgree(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int rowBlocks,
      @ForAll @IntRange(min = 1, max = 4) int widthBlocks) {
    assertThat(FloatMath.FASTEST).isNotInstanceOf(ScalarFloats.class);
    int rows = rowBlocks * FloatMath.PADDING;
    int width = 2 * widthBlocks * FloatMath.PADDING;

    assertThat(results(FloatMath.FASTEST, seed, rows, width))
        .containsExactly(results(new ScalarFloats(), seed, rows, width), within(1e-2f));
  }

  /** Chains all operations, so that a fault in any shows in the end. */
  private static float[] results(FloatMath math, long seed, int rows, int width) {
    Random random = new Random(seed);
    float[] a = floats(random, rows * rows);
    float[] b = floats(random, rows * width);
    float[] c = new float[rows * width];
    math.multiply(a, rows, b, width, c, rows, rows - 3, false);
    math.combine(c, 0.5f, c, math.dot(a, 0, b, width, width), b, width, 2 * width);
    math.sumRows(
        c, 3 * width, width, b, new int[] {0, width, 5 * width}, new int[] {4, 0, 7}, a, 0, 3);
    math.addRow(c, -2, b, 0);
    float[] sum = new float[width];
    int[] members = {0, 5, 5, 8};
    c[0] += math.signedSum(sum, b, members);
    math.addToRows(c, members, 0.3f, sum);
    float[] mask = new float[width];
    Arrays.fill(mask, 3, width - 5, 1);
    c[1] += math.farthest(Arrays.copyOf(b, width), 0.1f, mask);
    return c;
  }

  private static float[] floats(Random random, int count) {
    float[] floats = new float[count];
    for (int i = 0; i < count; i++) {
      floats[i] = random.nextFloat() - 0.5f;
    }
    return floats;
  }
}
