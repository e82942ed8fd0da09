package maxccut.heuristic.internal.anneal;

import java.util.Arrays;
import maxccut.heuristic.internal.dense.RowKernel;
import maxccut.heuristic.internal.dense.ScalarRows;

/** The kernel in plain Java. */
public final class ScalarKernel implements Kernel {
  @Override
  public boolean usesVectors() {
    return false;
  }

  @Override
  public RowKernel rows() {
    return new ScalarRows();
  }

  @Override
  public void sweep(
      LaneGraph graph, short[] colors, int block, Noise noise, int from, int to, long seed) {
    int[] conflict = new int[MOST_COLORS];
    long random = seed;
    for (int v = from; v < to; v++) {
      random = Kernel.nextRandom(random);
      for (int lane = 0; lane < LANES; lane++) {
        colors[block + v * LANES + lane] =
            (short)
                (Kernel.usesHeatBath(graph.colorCount)
                    ? heatBath(graph, colors, block, noise, v, lane, random, conflict)
                    : metropolis(graph, colors, block, noise, v, lane, random));
      }
    }
  }

  private static int heatBath(
      LaneGraph graph,
      short[] colors,
      int block,
      Noise noise,
      int v,
      int lane,
      long random,
      int[] conflict) {
    Arrays.fill(conflict, 0, graph.colorCount, 0);
    for (int arc = graph.firstArc[v]; arc < graph.firstArc[v + 1]; arc++) {
      conflict[colors[block + graph.headOffset[arc] + lane]] += graph.weight[arc];
    }
    int mask = Kernel.colorMask(graph.colorCount);
    int scramble = Kernel.scramble(random, graph.colorCount);
    int least = Integer.MAX_VALUE;
    long windows = random;
    for (int color = 0; color < graph.colorCount; color++) {
      int cost =
          conflict[color] + thermal(graph, noise, v, Kernel.window(windows, color & 3) + lane);
      least = Math.min(least, (cost & ~mask) | (color ^ scramble));
      windows = (color & 3) == 3 ? Kernel.nextRandom(windows) : windows;
    }
    return (least & mask) ^ scramble;
  }

  private static int metropolis(
      LaneGraph graph, short[] colors, int block, Noise noise, int v, int lane, long random) {
    int own = colors[block + v * LANES + lane];
    int offered = 1 - own;
    int margin = thermal(graph, noise, v, Kernel.window(random, 0) + lane);
    for (int arc = graph.firstArc[v]; arc < graph.firstArc[v + 1]; arc++) {
      int theirs = colors[block + graph.headOffset[arc] + lane];
      margin += graph.weight[arc] * (differ(theirs, offered) - differ(theirs, own));
    }
    return margin < 0 ? own : offered;
  }

  @Override
  public void addValues(
      LaneGraph graph, short[] colors, int block, int from, int to, double[] values) {
    for (int v = from; v < to; v++) {
      for (int lane = 0; lane < LANES; lane++) {
        int own = colors[block + v * LANES + lane];
        int cut = 0;
        for (int arc = graph.firstArc[v]; arc < graph.firstArc[v + 1]; arc++) {
          cut += graph.weight[arc] * differ(colors[block + graph.headOffset[arc] + lane], own);
        }
        values[lane] += graph.unit[v] * cut;
      }
    }
  }

  private static int thermal(LaneGraph graph, Noise noise, int vertex, int place) {
    return noise.thermal[place] >> Math.min(graph.shift[vertex], 15);
  }

  /** Returns 1 or 0 without a branch, which the processor could not predict. */
  private static int differ(int color, int other) {
    return -(color ^ other) >>> 31;
  }
}
