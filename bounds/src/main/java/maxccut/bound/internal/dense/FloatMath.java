package maxccut.bound.internal.dense;

/** The inner loops of the relaxation, on matrices that are stored row by row. */
interface FloatMath {
  /** Rows are padded with zeros to a multiple of this, and so is their number. */
  int PADDING = 16;

  FloatMath FASTEST = fastest();

  private static FloatMath fastest() {
    try {
      Class.forName("jdk.incubator.vector.FloatVector");
      return Class.forName(FloatMath.class.getPackageName() + ".VectorFloats")
          .asSubclass(FloatMath.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      return new ScalarFloats();
    }
  }

  static int padded(int size) {
    return (size + PADDING - 1) / PADDING * PADDING;
  }

  /**
   * Sets c = a · b, for the first {@code rows} rows of a and the first {@code inner} of b.
   *
   * @param upper whether only the entries from the diagonal on are needed
   */
  void multiply(
      float[] a, int aWidth, float[] b, int bWidth, float[] c, int rows, int inner, boolean upper);

  /** Returns the inner product of two stretches, whose length is a multiple of the padding. */
  float dot(float[] a, int aFrom, float[] b, int bFrom, int length);

  /** Sets a stretch of {@code out} to {@code x · a + y · b} at the same place. */
  void combine(float[] out, float x, float[] a, float y, float[] b, int from, int length);

  /** Adds a multiple of the row at {@code from} to a whole array. */
  void addRow(float[] sum, float factor, float[] matrix, int from);

  /**
   * Sets a row of {@code out} to the sum of {@code factors[slots[k]]} times the rows at {@code
   * offsets[k]}. The width is a multiple of twice the padding.
   */
  void sumRows(
      float[] out,
      int at,
      int width,
      float[] matrix,
      int[] offsets,
      int[] slots,
      float[] factors,
      int from,
      int to);

  /**
   * Returns where {@code mask · |values + shift|} is largest, the first such place. All have one
   * padded length.
   */
  int farthest(float[] values, float shift, float[] mask);

  /**
   * Sets {@code sum} to that of a set's rows, each with its sign, and returns its squared length.
   */
  float signedSum(float[] sum, float[] matrix, int[] members);

  /** Adds a multiple of a row to each of a set's rows, with its sign. */
  void addToRows(float[] matrix, int[] members, float factor, float[] row);
}
