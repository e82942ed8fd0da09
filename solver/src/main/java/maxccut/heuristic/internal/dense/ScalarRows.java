package maxccut.heuristic.internal.dense;

/** The row kernel in plain Java. */
public final class ScalarRows implements RowKernel {
  @Override
  public void add(int[][] rows, int[] signs, int bits, int doublings, int[] sums) {
    int places = Integer.SIZE / bits;
    int bias = WeightMatrix.bias(bits);
    for (int i = 0; i < rows[0].length; i++) {
      int word =
          bias
              + signs[0] * rows[0][i]
              + signs[1] * rows[1][i]
              + signs[2] * rows[2][i]
              + signs[3] * rows[3][i];
      int v = (i & -GROUP) * places + (i & (GROUP - 1));
      for (int place = 0; place < places; place++, v += GROUP) {
        sums[v] += WeightMatrix.unpack(word, place * bits, bits) << doublings;
      }
    }
  }

  @Override
  public int firstBelow(
      int[] loss,
      float[] scale,
      float[] noise,
      int window,
      float temperature,
      float bound,
      int from) {
    int v = from;
    while (v < scale.length && margin(loss[v], scale, noise, window, temperature, v) >= bound) {
      v++;
    }
    return v;
  }

  @Override
  public int firstBelow(
      int[][] weightTo,
      int colors,
      float[] scale,
      float[] noise,
      int window,
      float temperature,
      int from) {
    for (int v = from; v < scale.length; v++) {
      int least = weightTo[0][v];
      int own = least;
      for (int color = 1; color < colors; color++) {
        least = Math.min(least, weightTo[color][v]);
        own = Math.max(own, weightTo[color][v]);
      }
      if (margin(least - own + MARK, scale, noise, window, temperature, v) < 0) {
        return v;
      }
    }
    return scale.length;
  }

  private static float margin(
      int loss, float[] scale, float[] noise, int window, float temperature, int v) {
    return (float) loss * scale[v] - noise[(v + window) & (WINDOWS - 1)] * temperature;
  }
}
