package maxccut.heuristic.internal.anneal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static maxccut.heuristic.internal.anneal.Kernel.LANES;
import static maxccut.heuristic.internal.anneal.VectorKernel.PAIRED;
import static maxccut.heuristic.internal.anneal.VectorKernel.SIGN;
import static maxccut.heuristic.internal.anneal.VectorKernel.SPAN;
import static maxccut.heuristic.internal.anneal.VectorKernel.SPECIES;
import static maxccut.heuristic.internal.anneal.VectorKernel.WIDTH;

import jdk.incubator.vector.ShortVector;

/**
 * The updates of {@link VectorKernel} for three and four colors. The two lowest bits of each cost
 * name its color, scrambled so that ties favor none.
 *
 * <p>The two methods stay apart. As one, with a branch on c, they run up to four times slower in a
 * JVM that has seen both.
 */
final class VectorHeatBath {
  private VectorHeatBath() {}

  static void updateThreeColors(
      LaneGraph graph, short[] colors, int column, Noise noise, int v, int lane, long random) {
    int shift = Math.min(graph.shift[v], SIGN);
    int window0 = Kernel.window(random, 0) + lane;
    int window1 = Kernel.window(random, 1) + lane;
    int window2 = Kernel.window(random, 2) + lane;
    int[] headOffset = graph.headOffset;
    short[] weight = graph.weight;
    // With Wi the weight to color i, the sums are W1 + 2 W2 and W2.
    ShortVector all = ShortVector.zero(SPECIES);
    ShortVector high = all;
    ShortVector nextAll = all;
    ShortVector nextHigh = all;
    for (int arc = graph.firstArc[v], end = graph.firstArc[v + 1]; arc < end; arc++) {
      int head = headOffset[arc] + column;
      ShortVector w = ShortVector.broadcast(SPECIES, weight[arc]);
      ShortVector theirs = ShortVector.fromArray(SPECIES, colors, head);
      ShortVector highBit = theirs.lanewise(ASHR, 1);
      all = all.add(theirs.mul(w));
      high = high.add(highBit.mul(w));
      if (PAIRED) {
        theirs = ShortVector.fromArray(SPECIES, colors, head + WIDTH);
        highBit = theirs.lanewise(ASHR, 1);
        nextAll = nextAll.add(theirs.mul(w));
        nextHigh = nextHigh.add(highBit.mul(w));
      }
    }
    int scramble = Kernel.scramble(random, 4);
    short[] thermal = noise.thermal;
    for (int part = 0; part < SPAN; part += WIDTH) {
      ShortVector toOne = all.sub(high).sub(high);
      ShortVector least =
          ShortVector.fromArray(SPECIES, thermal, window0 + part)
              .lanewise(ASHR, shift)
              .add(graph.weightSum[v])
              .sub(toOne.add(high))
              .and((short) ~3)
              .or((short) scramble);
      least =
          ShortVector.fromArray(SPECIES, thermal, window1 + part)
              .lanewise(ASHR, shift)
              .add(toOne)
              .and((short) ~3)
              .or((short) (scramble ^ 1))
              .min(least);
      least =
          ShortVector.fromArray(SPECIES, thermal, window2 + part)
              .lanewise(ASHR, shift)
              .add(high)
              .and((short) ~3)
              .or((short) (scramble ^ 2))
              .min(least);
      least
          .and((short) 3)
          .lanewise(XOR, (short) scramble)
          .intoArray(colors, v * LANES + column + part);
      all = nextAll;
      high = nextHigh;
    }
  }

  static void updateFourColors(
      LaneGraph graph, short[] colors, int column, Noise noise, int v, int lane, long random) {
    int shift = Math.min(graph.shift[v], SIGN);
    int window0 = Kernel.window(random, 0) + lane;
    int window1 = Kernel.window(random, 1) + lane;
    int window2 = Kernel.window(random, 2) + lane;
    int window3 = Kernel.window(random, 3) + lane;
    int[] headOffset = graph.headOffset;
    short[] weight = graph.weight;
    // With Wi the weight to color i, the sums are W1 + 2 W2 + 3 W3, W2 + W3, and W3.
    ShortVector all = ShortVector.zero(SPECIES);
    ShortVector high = all;
    ShortVector top = all;
    ShortVector nextAll = all;
    ShortVector nextHigh = all;
    ShortVector nextTop = all;
    for (int arc = graph.firstArc[v], end = graph.firstArc[v + 1]; arc < end; arc++) {
      int head = headOffset[arc] + column;
      ShortVector w = ShortVector.broadcast(SPECIES, weight[arc]);
      ShortVector theirs = ShortVector.fromArray(SPECIES, colors, head);
      ShortVector highBit = theirs.lanewise(ASHR, 1);
      all = all.add(theirs.mul(w));
      high = high.add(highBit.mul(w));
      top = top.add(highBit.and(theirs).mul(w));
      if (PAIRED) {
        theirs = ShortVector.fromArray(SPECIES, colors, head + WIDTH);
        highBit = theirs.lanewise(ASHR, 1);
        nextAll = nextAll.add(theirs.mul(w));
        nextHigh = nextHigh.add(highBit.mul(w));
        nextTop = nextTop.add(highBit.and(theirs).mul(w));
      }
    }
    int scramble = Kernel.scramble(random, 4);
    short[] thermal = noise.thermal;
    for (int part = 0; part < SPAN; part += WIDTH) {
      ShortVector toOne = all.sub(high).sub(high).sub(top);
      ShortVector least =
          ShortVector.fromArray(SPECIES, thermal, window0 + part)
              .lanewise(ASHR, shift)
              .add(graph.weightSum[v])
              .sub(toOne.add(high))
              .and((short) ~3)
              .or((short) scramble);
      least =
          ShortVector.fromArray(SPECIES, thermal, window1 + part)
              .lanewise(ASHR, shift)
              .add(toOne)
              .and((short) ~3)
              .or((short) (scramble ^ 1))
              .min(least);
      least =
          ShortVector.fromArray(SPECIES, thermal, window2 + part)
              .lanewise(ASHR, shift)
              .add(high.sub(top))
              .and((short) ~3)
              .or((short) (scramble ^ 2))
              .min(least);
      least =
          ShortVector.fromArray(SPECIES, thermal, window3 + part)
              .lanewise(ASHR, shift)
              .add(top)
              .and((short) ~3)
              .or((short) (scramble ^ 3))
              .min(least);
      least
          .and((short) 3)
          .lanewise(XOR, (short) scramble)
          .intoArray(colors, v * LANES + column + part);
      all = nextAll;
      high = nextHigh;
      top = nextTop;
    }
  }
}
