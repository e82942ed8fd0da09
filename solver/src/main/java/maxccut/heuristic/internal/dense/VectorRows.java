package maxccut.heuristic.internal.dense;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The row kernel on the Vector API. {@link ScalarRows} says the same in plain words. No vector
 * passes between methods, as the compiler would allocate it.
 */
public final class VectorRows implements RowKernel {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int WIDTH = INTS.length();

  @Override
  public void add(int[][] rows, int[] signs, int bits, int doublings, int[] sums) {
    int[] first = rows[0];
    int[] second = rows[1];
    int[] third = rows[2];
    int[] fourth = rows[3];
    IntVector firstSign = IntVector.broadcast(INTS, signs[0]);
    IntVector secondSign = IntVector.broadcast(INTS, signs[1]);
    IntVector thirdSign = IntVector.broadcast(INTS, signs[2]);
    IntVector fourthSign = IntVector.broadcast(INTS, signs[3]);
    int places = Integer.SIZE / bits;
    int bias = WeightMatrix.bias(bits);
    int mask = -1 >>> -bits;
    int half = 1 << (bits - 1);
    for (int i = 0; i < first.length; i += WIDTH) {
      IntVector words =
          IntVector.fromArray(INTS, first, i)
              .mul(firstSign)
              .add(bias)
              .add(IntVector.fromArray(INTS, second, i).mul(secondSign))
              .add(IntVector.fromArray(INTS, third, i).mul(thirdSign))
              .add(IntVector.fromArray(INTS, fourth, i).mul(fourthSign));
      int v = (i & -GROUP) * places + (i & (GROUP - 1));
      for (int place = 0; place < places; place++, v += GROUP) {
        words
            .lanewise(ASHR, place * bits)
            .and(mask)
            .sub(half)
            .lanewise(LSHL, doublings)
            .add(IntVector.fromArray(INTS, sums, v))
            .intoArray(sums, v);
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
    for (int v = from; v <= scale.length - WIDTH; v += WIDTH) {
      VectorMask<Float> below =
          ((FloatVector) IntVector.fromArray(INTS, loss, v).convert(I2F, 0))
              .mul(FloatVector.fromArray(FLOATS, scale, v))
              .sub(
                  FloatVector.fromArray(FLOATS, noise, (v + window) & (WINDOWS - 1))
                      .mul(temperature))
              .lt(bound);
      if (below.anyTrue()) {
        return v + below.firstTrue();
      }
    }
    return scale.length;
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
    for (int v = from; v <= scale.length - WIDTH; v += WIDTH) {
      IntVector least = IntVector.fromArray(INTS, weightTo[0], v);
      IntVector own = least;
      for (int color = 1; color < colors; color++) {
        IntVector weights = IntVector.fromArray(INTS, weightTo[color], v);
        least = least.min(weights);
        own = own.max(weights);
      }
      VectorMask<Float> below =
          ((FloatVector) least.sub(own).add(MARK).convert(I2F, 0))
              .mul(FloatVector.fromArray(FLOATS, scale, v))
              .sub(
                  FloatVector.fromArray(FLOATS, noise, (v + window) & (WINDOWS - 1))
                      .mul(temperature))
              .lt(0f);
      if (below.anyTrue()) {
        return v + below.firstTrue();
      }
    }
    return scale.length;
  }
}
