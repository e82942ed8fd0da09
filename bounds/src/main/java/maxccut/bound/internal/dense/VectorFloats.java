package maxccut.bound.internal.dense;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops on the Vector API. {@link ScalarFloats} says the same in plain words. No vector
 * passes between methods, since one that the compiler fails to keep in a register is allocated.
 */
final class VectorFloats implements FloatMath {
  /** Two vectors must fit in the padding. */
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > PADDING / 2
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;

  private static final int WIDTH = SPECIES.length();
  private static final float[] SIGNS = {1, -1};

  /**
   * Without the instruction, a fused multiply-add is emulated exactly, at a thousand times the
   * cost.
   */
  VectorFloats() {
    String fused =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
            .getVMOption("UseFMA")
            .getValue();
    if (SPECIES.vectorBitSize() < 128 || !Boolean.parseBoolean(fused)) {
      throw new UnsupportedOperationException("no suitable vector instructions");
    }
  }

  @Override
  public void multiply(
      float[] a, int aWidth, float[] b, int bWidth, float[] c, int rows, int inner, boolean upper) {
    for (int j = 0; j < bWidth; j += 2 * WIDTH) {
      for (int i = 0; i < (upper ? Math.min(rows, j + 2 * WIDTH) : rows); i += 4) {
        tile(a, i * aWidth, aWidth, b, j, bWidth, c, i * bWidth + j, inner);
      }
    }
  }

  /** Four rows by two vectors: eight sums, which hide the latency of an addition. */
  private static void tile(
      float[] a,
      int row,
      int aWidth,
      float[] b,
      int column,
      int bWidth,
      float[] c,
      int at,
      int inner) {
    FloatVector left0 = FloatVector.zero(SPECIES);
    FloatVector left1 = left0;
    FloatVector left2 = left0;
    FloatVector left3 = left0;
    FloatVector right0 = left0;
    FloatVector right1 = left0;
    FloatVector right2 = left0;
    FloatVector right3 = left0;
    int row1 = row + aWidth;
    int row2 = row1 + aWidth;
    int row3 = row2 + aWidth;
    for (int k = 0, from = column; k < inner; k++, from += bWidth) {
      FloatVector left = FloatVector.fromArray(SPECIES, b, from);
      FloatVector right = FloatVector.fromArray(SPECIES, b, from + WIDTH);
      FloatVector factor = FloatVector.broadcast(SPECIES, a[row + k]);
      left0 = left.fma(factor, left0);
      right0 = right.fma(factor, right0);
      factor = FloatVector.broadcast(SPECIES, a[row1 + k]);
      left1 = left.fma(factor, left1);
      right1 = right.fma(factor, right1);
      factor = FloatVector.broadcast(SPECIES, a[row2 + k]);
      left2 = left.fma(factor, left2);
      right2 = right.fma(factor, right2);
      factor = FloatVector.broadcast(SPECIES, a[row3 + k]);
      left3 = left.fma(factor, left3);
      right3 = right.fma(factor, right3);
    }
    left0.intoArray(c, at);
    right0.intoArray(c, at + WIDTH);
    left1.intoArray(c, at + bWidth);
    right1.intoArray(c, at + bWidth + WIDTH);
    left2.intoArray(c, at + 2 * bWidth);
    right2.intoArray(c, at + 2 * bWidth + WIDTH);
    left3.intoArray(c, at + 3 * bWidth);
    right3.intoArray(c, at + 3 * bWidth + WIDTH);
  }

  @Override
  public float dot(float[] a, int aFrom, float[] b, int bFrom, int length) {
    FloatVector left = FloatVector.zero(SPECIES);
    FloatVector right = left;
    for (int i = 0; i < length; i += 2 * WIDTH) {
      left =
          FloatVector.fromArray(SPECIES, a, aFrom + i)
              .fma(FloatVector.fromArray(SPECIES, b, bFrom + i), left);
      right =
          FloatVector.fromArray(SPECIES, a, aFrom + i + WIDTH)
              .fma(FloatVector.fromArray(SPECIES, b, bFrom + i + WIDTH), right);
    }
    return left.add(right).reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void combine(float[] out, float x, float[] a, float y, float[] b, int from, int length) {
    FloatVector first = FloatVector.broadcast(SPECIES, x);
    FloatVector second = FloatVector.broadcast(SPECIES, y);
    for (int i = from; i < from + length; i += WIDTH) {
      FloatVector.fromArray(SPECIES, a, i)
          .fma(first, FloatVector.fromArray(SPECIES, b, i).mul(second))
          .intoArray(out, i);
    }
  }

  @Override
  public void addRow(float[] sum, float factor, float[] matrix, int from) {
    FloatVector times = FloatVector.broadcast(SPECIES, factor);
    for (int i = 0; i < sum.length; i += WIDTH) {
      FloatVector.fromArray(SPECIES, matrix, from + i)
          .fma(times, FloatVector.fromArray(SPECIES, sum, i))
          .intoArray(sum, i);
    }
  }

  @Override
  public void sumRows(
      float[] out,
      int at,
      int width,
      float[] matrix,
      int[] offsets,
      int[] slots,
      float[] factors,
      int from,
      int to) {
    for (int j = 0; j < width; j += 4 * WIDTH) {
      FloatVector sum0 = FloatVector.zero(SPECIES);
      FloatVector sum1 = sum0;
      FloatVector sum2 = sum0;
      FloatVector sum3 = sum0;
      for (int k = from; k < to; k++) {
        int row = offsets[k] + j;
        FloatVector factor = FloatVector.broadcast(SPECIES, factors[slots[k]]);
        sum0 = FloatVector.fromArray(SPECIES, matrix, row).fma(factor, sum0);
        sum1 = FloatVector.fromArray(SPECIES, matrix, row + WIDTH).fma(factor, sum1);
        sum2 = FloatVector.fromArray(SPECIES, matrix, row + 2 * WIDTH).fma(factor, sum2);
        sum3 = FloatVector.fromArray(SPECIES, matrix, row + 3 * WIDTH).fma(factor, sum3);
      }
      sum0.intoArray(out, at + j);
      sum1.intoArray(out, at + j + WIDTH);
      sum2.intoArray(out, at + j + 2 * WIDTH);
      sum3.intoArray(out, at + j + 3 * WIDTH);
    }
  }

  @Override
  public int farthest(float[] values, float shift, float[] mask) {
    FloatVector most = FloatVector.zero(SPECIES);
    for (int i = 0; i < values.length; i += WIDTH) {
      FloatVector distance =
          FloatVector.fromArray(SPECIES, values, i)
              .add(shift)
              .abs()
              .mul(FloatVector.fromArray(SPECIES, mask, i));
      most = most.blend(distance, most.lt(distance));
    }
    float largest = most.reduceLanes(VectorOperators.MAX);
    for (int i = 0; i < values.length; i += WIDTH) {
      if (FloatVector.fromArray(SPECIES, values, i)
          .add(shift)
          .abs()
          .mul(FloatVector.fromArray(SPECIES, mask, i))
          .eq(largest)
          .anyTrue()) {
        for (int at = i; ; at++) {
          if (mask[at] * Math.abs(values[at] + shift) == largest) {
            return at;
          }
        }
      }
    }
    return 0;
  }

  @Override
  public float signedSum(float[] sum, float[] matrix, int[] members) {
    for (int k = 0; k < sum.length; k += 2 * WIDTH) {
      FloatVector left = FloatVector.zero(SPECIES);
      FloatVector right = left;
      for (int member : members) {
        int at = (member >> 1) * sum.length + k;
        FloatVector sign = FloatVector.broadcast(SPECIES, SIGNS[member & 1]);
        left = FloatVector.fromArray(SPECIES, matrix, at).fma(sign, left);
        right = FloatVector.fromArray(SPECIES, matrix, at + WIDTH).fma(sign, right);
      }
      left.intoArray(sum, k);
      right.intoArray(sum, k + WIDTH);
    }
    return dot(sum, 0, sum, 0, sum.length);
  }

  @Override
  public void addToRows(float[] matrix, int[] members, float factor, float[] row) {
    for (int member : members) {
      FloatVector times = FloatVector.broadcast(SPECIES, SIGNS[member & 1] * factor);
      for (int k = 0, at = (member >> 1) * row.length; k < row.length; k += WIDTH) {
        FloatVector.fromArray(SPECIES, row, k)
            .fma(times, FloatVector.fromArray(SPECIES, matrix, at + k))
            .intoArray(matrix, at + k);
      }
    }
  }
}
