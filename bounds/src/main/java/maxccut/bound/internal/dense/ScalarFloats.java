package maxccut.bound.internal.dense;

import java.util.Arrays;

/** The inner loops in plain Java. */
final class ScalarFloats implements FloatMath {
  @Override
  public void multiply(
      float[] a, int aWidth, float[] b, int bWidth, float[] c, int rows, int inner, boolean upper) {
    // The compiler turns the inner loop into vector code only if all its arrays have one index.
    float[][] rowsOfB = new float[inner + 1][];
    Arrays.setAll(
        rowsOfB,
        k -> k < inner ? Arrays.copyOfRange(b, k * bWidth, (k + 1) * bWidth) : new float[bWidth]);
    float[] sum = new float[bWidth];
    for (int i = 0; i < rows; i++) {
      Arrays.fill(sum, 0);
      for (int k = 0; k < inner; k += 2) {
        float x = a[i * aWidth + k];
        float y = k + 1 < inner ? a[i * aWidth + k + 1] : 0;
        float[] first = rowsOfB[k];
        float[] second = rowsOfB[k + 1];
        for (int j = upper ? i : 0; j < bWidth; j++) {
          sum[j] += x * first[j] + y * second[j];
        }
      }
      System.arraycopy(sum, 0, c, i * bWidth, bWidth);
    }
  }

  @Override
  public float dot(float[] a, int aFrom, float[] b, int bFrom, int length) {
    float even = 0;
    float odd = 0;
    for (int i = 0; i < length; i += 2) {
      even += a[aFrom + i] * b[bFrom + i];
      odd += a[aFrom + i + 1] * b[bFrom + i + 1];
    }
    return even + odd;
  }

  @Override
  public void combine(float[] out, float x, float[] a, float y, float[] b, int from, int length) {
    for (int i = from; i < from + length; i++) {
      out[i] = x * a[i] + y * b[i];
    }
  }

  @Override
  public void addRow(float[] sum, float factor, float[] matrix, int from) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * matrix[from + i];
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
    Arrays.fill(out, at, at + width, 0);
    for (int k = from; k < to; k++) {
      for (int j = 0; j < width; j++) {
        out[at + j] += factors[slots[k]] * matrix[offsets[k] + j];
      }
    }
  }

  @Override
  public int farthest(float[] values, float shift, float[] mask) {
    int best = 0;
    float most = 0;
    for (int i = 0; i < values.length; i++) {
      float distance = mask[i] * Math.abs(values[i] + shift);
      if (distance > most) {
        most = distance;
        best = i;
      }
    }
    return best;
  }

  @Override
  public float signedSum(float[] sum, float[] matrix, int[] members) {
    Arrays.fill(sum, 0);
    for (int member : members) {
      addRow(sum, SignedSet.sign(member), matrix, (member >> 1) * sum.length);
    }
    return dot(sum, 0, sum, 0, sum.length);
  }

  @Override
  public void addToRows(float[] matrix, int[] members, float factor, float[] row) {
    for (int member : members) {
      for (int k = 0; k < row.length; k++) {
        matrix[(member >> 1) * row.length + k] += SignedSet.sign(member) * factor * row[k];
      }
    }
  }
}
