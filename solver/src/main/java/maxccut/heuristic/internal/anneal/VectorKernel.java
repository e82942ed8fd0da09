package maxccut.heuristic.internal.anneal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import maxccut.heuristic.internal.dense.RowKernel;
import maxccut.heuristic.internal.dense.VectorRows;
import org.jspecify.annotations.Nullable;

/**
 * The kernel on the Vector API. {@link ScalarKernel} says the same in plain words.
 *
 * <p>Each update is one method, and no vector passes between methods: one that the compiler fails
 * to keep in a register is allocated, at many times the cost. There are no masks, which Java 17
 * compiles poorly. An arithmetic shift by 15 turns a sign into all ones or all zeros instead. Plain
 * calls come first in a long method: past its vector operations, the compiler stops inlining them.
 */
final class VectorKernel implements Kernel {
  static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_PREFERRED;
  static final int WIDTH = SPECIES.length();

  /** Where a block takes several vectors, one pass over a vertex's arcs serves two of them. */
  static final boolean PAIRED = WIDTH < LANES;

  static final int SPAN = PAIRED ? 2 * WIDTH : WIDTH;
  static final int SIGN = 15;
  private static final short ONE = 1;

  VectorKernel() {
    if (SPECIES.vectorBitSize() < 128 || WIDTH > LANES) {
      throw new UnsupportedOperationException("no suitable vector instructions");
    }
  }

  @Override
  public boolean usesVectors() {
    return true;
  }

  @Override
  public RowKernel rows() {
    return new VectorRows();
  }

  @Override
  public @Nullable ArcRuns packing(LaneGraph graph) {
    return graph.runs;
  }

  @Override
  public void sweep(
      LaneGraph graph, short[] colors, int block, Noise noise, int from, int to, long seed) {
    if (graph.runs != null) {
      VectorCounting.sweep(graph, graph.runs, colors, block, noise, from, to, seed);
      return;
    }
    long random = seed;
    for (int v = from; v < to; v++) {
      random = Kernel.nextRandom(random);
      if (graph.colorCount == 2) {
        for (int lane = 0; lane < LANES; lane += SPAN) {
          updateTwoColors(graph, colors, block + lane, noise, v, lane, random);
        }
      } else if (graph.colorCount == 3) {
        for (int lane = 0; lane < LANES; lane += SPAN) {
          VectorHeatBath.updateThreeColors(graph, colors, block + lane, noise, v, lane, random);
        }
      } else {
        for (int lane = 0; lane < LANES; lane += SPAN) {
          VectorHeatBath.updateFourColors(graph, colors, block + lane, noise, v, lane, random);
        }
      }
    }
  }

  private static void updateTwoColors(
      LaneGraph graph, short[] colors, int column, Noise noise, int v, int lane, long random) {
    int shift = Math.min(graph.shift[v], SIGN);
    int window = Kernel.window(random, 0) + lane;
    int[] headOffset = graph.headOffset;
    short[] weight = graph.weight;
    ShortVector toOne = ShortVector.zero(SPECIES);
    ShortVector nextToOne = toOne;
    for (int arc = graph.firstArc[v], end = graph.firstArc[v + 1]; arc < end; arc++) {
      int head = headOffset[arc] + column;
      ShortVector w = ShortVector.broadcast(SPECIES, weight[arc]);
      toOne = toOne.add(ShortVector.fromArray(SPECIES, colors, head).mul(w));
      if (PAIRED) {
        nextToOne = nextToOne.add(ShortVector.fromArray(SPECIES, colors, head + WIDTH).mul(w));
      }
    }
    for (int part = 0; part < SPAN; part += WIDTH) {
      ShortVector own = ShortVector.fromArray(SPECIES, colors, v * LANES + column + part);
      ShortVector gain = toOne.add(toOne).sub(graph.weightSum[v]).mul(own.add(own).sub(ONE));
      ShortVector refused =
          ShortVector.fromArray(SPECIES, noise.thermal, window + part)
              .lanewise(ASHR, shift)
              .add(gain)
              .lanewise(ASHR, SIGN);
      own.lanewise(XOR, refused.add(ONE)).intoArray(colors, v * LANES + column + part);
      toOne = nextToOne;
    }
  }

  @Override
  public void addValues(
      LaneGraph graph, short[] colors, int block, int from, int to, double[] values) {
    short[] cut = new short[LANES];
    for (int v = from; v < to; v++) {
      for (int lane = 0; lane < LANES; lane += WIDTH) {
        sumCutArcs(graph, colors, block + lane, v, lane, cut);
      }
      double unit = graph.unit[v];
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
