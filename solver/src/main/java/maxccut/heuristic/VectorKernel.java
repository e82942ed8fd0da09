package maxccut.heuristic;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. {@link ScalarKernel} says the same in plain words.
 *
 * <p>Each update is one method, and no vector passes between methods: one that the compiler fails
 * to keep in a register is allocated, at many times the cost. There are no masks, which Java 17
 * compiles poorly. An arithmetic shift by 15 turns a sign into all ones or all zeros instead.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_PREFERRED;
  private static final int SIGN = 15;
  private static final short ONE = 1;

  VectorKernel() {
    if (SPECIES.vectorBitSize() < 128 || SPECIES.length() > LANES) {
      throw new UnsupportedOperationException("no suitable vector instructions");
    }
  }

  @Override
  public void sweep(
      LaneGraph graph, short[] colors, int block, Noise noise, int from, int to, long seed) {
    long random = seed;
    for (int v = from; v < to; v++) {
      random = Kernel.nextRandom(random);
      for (int lane = 0; lane < LANES; lane += SPECIES.length()) {
        if (graph.colorCount == 2) {
          updateTwoColors(graph, colors, block + lane, noise, v, lane, random);
        } else if (Kernel.usesHeatBath(graph.colorCount)) {
          updateByHeatBath(graph, colors, block + lane, noise, v, lane, random);
        } else {
          updateManyColors(graph, colors, block + lane, noise, v, lane, random);
        }
      }
    }
  }

  private static void updateTwoColors(
      LaneGraph graph, short[] colors, int column, Noise noise, int v, int lane, long random) {
    int[] headOffset = graph.headOffset;
    short[] weight = graph.weight;
    ShortVector toOne = ShortVector.zero(SPECIES);
    for (int arc = graph.firstArc[v], end = graph.firstArc[v + 1]; arc < end; arc++) {
      toOne =
          toOne.add(
              ShortVector.fromArray(SPECIES, colors, headOffset[arc] + column).mul(weight[arc]));
    }
    ShortVector own = ShortVector.fromArray(SPECIES, colors, v * LANES + column);
    ShortVector gain = toOne.add(toOne).sub(graph.weightSum[v]).mul(own.add(own).sub(ONE));
    ShortVector refused =
        ShortVector.fromArray(SPECIES, noise.thermal, Kernel.window(random, 0) + lane)
            .lanewise(ASHR, Math.min(graph.shift[v], SIGN))
            .add(gain)
            .lanewise(ASHR, SIGN);
    own.lanewise(XOR, refused.add(ONE)).intoArray(colors, v * LANES + column);
  }

  private static void updateByHeatBath(
      LaneGraph graph, short[] colors, int column, Noise noise, int v, int lane, long random) {
    int[] headOffset = graph.headOffset;
    short[] weight = graph.weight;
    // The weights to colors with the low bit, the high bit and both give those to all four colors.
    ShortVector low = ShortVector.zero(SPECIES);
    ShortVector high = low;
    ShortVector both = low;
    for (int arc = graph.firstArc[v], end = graph.firstArc[v + 1]; arc < end; arc++) {
      ShortVector theirs = ShortVector.fromArray(SPECIES, colors, headOffset[arc] + column);
      ShortVector w = ShortVector.broadcast(SPECIES, weight[arc]);
      ShortVector highBit = theirs.lanewise(ASHR, 1);
      ShortVector lowWeight = theirs.and(ONE).mul(w);
      low = low.add(lowWeight);
      high = high.add(highBit.mul(w));
      both = both.add(highBit.mul(lowWeight));
    }
    // The two lowest bits of each cost name its color, scrambled so that ties favor none.
    int shift = Math.min(graph.shift[v], SIGN);
    int scramble = (int) (random >>> 22) & 3;
    short[] thermal = noise.thermal;
    ShortVector least =
        ShortVector.fromArray(SPECIES, thermal, Kernel.window(random, 0) + lane)
            .lanewise(ASHR, shift)
            .add(both.sub(low).sub(high).add(graph.weightSum[v]))
            .and((short) ~3)
            .or((short) scramble);
    least =
        ShortVector.fromArray(SPECIES, thermal, Kernel.window(random, 1) + lane)
            .lanewise(ASHR, shift)
            .add(low.sub(both))
            .and((short) ~3)
            .or((short) (scramble ^ 1))
            .min(least);
    least =
        ShortVector.fromArray(SPECIES, thermal, Kernel.window(random, 2) + lane)
            .lanewise(ASHR, shift)
            .add(high.sub(both))
            .and((short) ~3)
            .or((short) (scramble ^ 2))
            .min(least);
    least =
        ShortVector.fromArray(SPECIES, thermal, Kernel.window(random, 3) + lane)
            .lanewise(ASHR, shift)
            .add(both)
            .and((short) ~3)
            .or((short) (scramble ^ 3))
            .max(graph.colorCount == 4 ? Short.MIN_VALUE : Short.MAX_VALUE)
            .min(least);
    least.and((short) 3).lanewise(XOR, (short) scramble).intoArray(colors, v * LANES + column);
  }

  private static void updateManyColors(
      LaneGraph graph, short[] colors, int column, Noise noise, int v, int lane, long random) {
    short c = (short) graph.colorCount;
    ShortVector own = ShortVector.fromArray(SPECIES, colors, v * LANES + column);
    ShortVector beyond =
        ShortVector.fromArray(SPECIES, noise.offer, Kernel.window(random, 1) + lane)
            .add(own)
            .sub(c);
    ShortVector offered = beyond.add(beyond.lanewise(ASHR, SIGN).and(c));
    ShortVector margin =
        ShortVector.fromArray(SPECIES, noise.thermal, Kernel.window(random, 0) + lane)
            .lanewise(ASHR, Math.min(graph.shift[v], SIGN));
    for (int arc = graph.firstArc[v], end = graph.firstArc[v + 1]; arc < end; arc++) {
      ShortVector theirs = ShortVector.fromArray(SPECIES, colors, graph.headOffset[arc] + column);
      ShortVector cutAfter = theirs.lanewise(XOR, offered).min(ONE);
      margin = margin.add(cutAfter.sub(theirs.lanewise(XOR, own).min(ONE)).mul(graph.weight[arc]));
    }
    offered
        .add(own.sub(offered).and(margin.lanewise(ASHR, SIGN)))
        .intoArray(colors, v * LANES + column);
  }

  @Override
  public void addValues(
      LaneGraph graph, short[] colors, int block, int from, int to, double[] values) {
    short[] cut = new short[LANES];
    for (int v = from; v < to; v++) {
      for (int lane = 0; lane < LANES; lane += SPECIES.length()) {
        sumCutArcs(graph, colors, block + lane, v, lane, cut);
      }
      double unit = Math.scalb(1.0, graph.shift[v]);
      for (int lane = 0; lane < LANES; lane++) {
        values[lane] += unit * cut[lane];
      }
    }
  }

  private static void sumCutArcs(
      LaneGraph graph, short[] colors, int column, int v, int lane, short[] cut) {
    ShortVector own = ShortVector.fromArray(SPECIES, colors, v * LANES + column);
    ShortVector sum = ShortVector.zero(SPECIES);
    for (int arc = graph.firstArc[v], end = graph.firstArc[v + 1]; arc < end; arc++) {
      ShortVector theirs = ShortVector.fromArray(SPECIES, colors, graph.headOffset[arc] + column);
      sum = sum.add(theirs.lanewise(XOR, own).min(ONE).mul(graph.weight[arc]));
    }
    sum.intoArray(cut, lane);
  }
}
