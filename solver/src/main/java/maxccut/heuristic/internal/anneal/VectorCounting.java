package maxccut.heuristic.internal.anneal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static maxccut.heuristic.internal.anneal.ArcRuns.HALF;
import static maxccut.heuristic.internal.anneal.Kernel.LANES;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The updates of {@link VectorKernel} on the packed cells of {@link ArcRuns}. An arc costs a load
 * and an addition for each vector, and no multiplication. Each update serves a lane in the first
 * half of a block and its twin in the second.
 */
final class VectorCounting {
  /** Half a block is 256 bits, so wider vectors are of no use here. */
  private static final VectorSpecies<Short> SPECIES =
      ShortVector.SPECIES_PREFERRED.length() > HALF
          ? ShortVector.SPECIES_256
          : ShortVector.SPECIES_PREFERRED;

  private static final int WIDTH = SPECIES.length();
  private static final int SIGN = 15;
  private static final short ONE = 1;
  private static final short NIBBLE = 15;

  private VectorCounting() {}

  static void sweep(
      LaneGraph graph,
      ArcRuns runs,
      short[] cells,
      int base,
      Noise noise,
      int from,
      int to,
      long seed) {
    long random = seed;
    short[] least = new short[LANES];
    for (int v = from; v < to; v++) {
      random = Kernel.nextRandom(random);
      for (int lane = 0; lane < HALF; lane += WIDTH) {
        if (graph.colorCount == 2) {
          updateTwoColors(
              graph, runs, cells, base + lane, noise.thermal, v, Kernel.window(random, 0) + lane);
          continue;
        }
        long windows = random;
        int scramble = Kernel.scramble(random, graph.colorCount);
        for (int plane = 0; plane < runs.planes; plane++) {
          weighPlane(
              graph, runs, cells, base + lane, noise, v, lane, plane, windows, scramble, least);
          windows = Kernel.nextRandom(windows);
        }
        store(
            least,
            (short) Kernel.colorMask(graph.colorCount),
            (short) scramble,
            runs.planes,
            cells,
            base + lane + v * runs.cellsPerVertex);
      }
    }
  }

  private static void updateTwoColors(
      LaneGraph graph,
      ArcRuns runs,
      short[] cells,
      int column,
      short[] thermal,
      int v,
      int window) {
    int shift = Math.min(graph.shift[v], SIGN);
    int[] headCell = runs.headCell;
    int arc = graph.firstArc[v];
    ShortVector low = ShortVector.zero(SPECIES);
    ShortVector high = low;
    for (int run = runs.firstRun[v], lastRun = runs.firstRun[v + 1]; run < lastRun; run++) {
      ShortVector counts = ShortVector.zero(SPECIES);
      for (int end = runs.runEnd[run]; arc < end; arc++) {
        counts = counts.add(ShortVector.fromArray(SPECIES, cells, headCell[arc] + column));
      }
      ShortVector weight = ShortVector.broadcast(SPECIES, runs.runWeight[run]);
      low = low.add(counts.and((short) 255).mul(weight));
      high = high.add(counts.lanewise(LSHR, 8).mul(weight));
    }
    ShortVector sum = ShortVector.broadcast(SPECIES, graph.weightSum[v]);
    ShortVector own = ShortVector.fromArray(SPECIES, cells, v * HALF + column);
    ShortVector lowSign = own.and(ONE).lanewise(LSHL, 1).sub(ONE);
    ShortVector highSign = own.lanewise(LSHR, 7).sub(ONE);
    ShortVector lowRefused =
        ShortVector.fromArray(SPECIES, thermal, window)
            .lanewise(ASHR, shift)
            .add(low.add(low).sub(sum).mul(lowSign))
            .lanewise(LSHR, SIGN);
    ShortVector highRefused =
        ShortVector.fromArray(SPECIES, thermal, window + HALF)
            .lanewise(ASHR, shift)
            .add(high.add(high).sub(sum).mul(highSign))
            .lanewise(LSHR, SIGN);
    own.lanewise(XOR, lowRefused.or(highRefused.lanewise(LSHL, 8)))
        .lanewise(XOR, (short) 0x101)
        .intoArray(cells, v * HALF + column);
  }

  /**
   * Lowers {@code least} to the costs of a plane's colors. The lowest bits of a cost name its
   * color.
   */
  private static void weighPlane(
      LaneGraph graph,
      ArcRuns runs,
      short[] cells,
      int column,
      Noise noise,
      int v,
      int lane,
      int plane,
      long windows,
      int scramble,
      short[] least) {
    int shift = Math.min(graph.shift[v], SIGN);
    int window0 = Kernel.window(windows, 0) + lane;
    int window1 = Kernel.window(windows, 1) + lane;
    int window2 = Kernel.window(windows, 2) + lane;
    int window3 = Kernel.window(windows, 3) + lane;
    int first = ArcRuns.COLORS_IN_CELL * plane;
    int colors = graph.colorCount - first;
    short keep = (short) ~Kernel.colorMask(graph.colorCount);
    int[] headCell = runs.headCell;
    int offset = column + plane * LANES;
    int arc = graph.firstArc[v];
    short[] thermal = noise.thermal;
    ShortVector a0 = ShortVector.zero(SPECIES);
    ShortVector a1 = a0;
    ShortVector a2 = a0;
    ShortVector a3 = a0;
    ShortVector b0 = a0;
    ShortVector b1 = a0;
    ShortVector b2 = a0;
    ShortVector b3 = a0;
    for (int run = runs.firstRun[v], lastRun = runs.firstRun[v + 1]; run < lastRun; run++) {
      ShortVector a = ShortVector.zero(SPECIES);
      ShortVector b = a;
      for (int end = runs.runEnd[run]; arc < end; arc++) {
        int head = headCell[arc] + offset;
        a = a.add(ShortVector.fromArray(SPECIES, cells, head));
        b = b.add(ShortVector.fromArray(SPECIES, cells, head + HALF));
      }
      ShortVector weight = ShortVector.broadcast(SPECIES, runs.runWeight[run]);
      ShortVector nibble = ShortVector.broadcast(SPECIES, NIBBLE);
      a0 = a0.add(a.and(nibble).mul(weight));
      a1 = a1.add(a.lanewise(LSHR, 4).and(nibble).mul(weight));
      a2 = a2.add(a.lanewise(LSHR, 8).and(nibble).mul(weight));
      a3 = a3.add(a.lanewise(LSHR, 12).mul(weight));
      b0 = b0.add(b.and(nibble).mul(weight));
      b1 = b1.add(b.lanewise(LSHR, 4).and(nibble).mul(weight));
      b2 = b2.add(b.lanewise(LSHR, 8).and(nibble).mul(weight));
      b3 = b3.add(b.lanewise(LSHR, 12).mul(weight));
    }
    for (int part = 0; part < LANES; part += HALF) {
      ShortVector best =
          ShortVector.fromArray(SPECIES, thermal, window0 + part)
              .lanewise(ASHR, shift)
              .add(a0)
              .and(keep)
              .or((short) (first ^ scramble));
      if (colors > 1) {
        best =
            ShortVector.fromArray(SPECIES, thermal, window1 + part)
                .lanewise(ASHR, shift)
                .add(a1)
                .and(keep)
                .or((short) ((first + 1) ^ scramble))
                .min(best);
      }
      if (colors > 2) {
        best =
            ShortVector.fromArray(SPECIES, thermal, window2 + part)
                .lanewise(ASHR, shift)
                .add(a2)
                .and(keep)
                .or((short) ((first + 2) ^ scramble))
                .min(best);
      }
      if (colors > 3) {
        best =
            ShortVector.fromArray(SPECIES, thermal, window3 + part)
                .lanewise(ASHR, shift)
                .add(a3)
                .and(keep)
                .or((short) ((first + 3) ^ scramble))
                .min(best);
      }
      if (plane > 0) {
        best = best.min(ShortVector.fromArray(SPECIES, least, part));
      }
      best.intoArray(least, part);
      a0 = b0;
      a1 = b1;
      a2 = b2;
      a3 = b3;
    }
  }

  /** Writes the cells of the colors that won. AVX2 has no shift by lane, so 16^k is a product. */
  private static void store(
      short[] least, short mask, short scramble, int planes, short[] cells, int own) {
    for (int part = 0; part < LANES; part += HALF) {
      ShortVector color =
          ShortVector.fromArray(SPECIES, least, part).and(mask).lanewise(XOR, scramble);
      ShortVector cell =
          color
              .and(ONE)
              .mul(NIBBLE)
              .add(ONE)
              .mul(color.lanewise(LSHR, 1).and(ONE).mul((short) 255).add(ONE));
      for (int plane = 0; plane < planes; plane++) {
        ShortVector inPlane =
            color.lanewise(LSHR, 2).lanewise(XOR, (short) plane).sub(ONE).lanewise(ASHR, SIGN);
        cell.and(inPlane).intoArray(cells, own + plane * LANES + part);
      }
    }
  }
}
