package maxccut.heuristic.internal.anneal;

import java.util.Arrays;
import maxccut.internal.IntList;

/**
 * The arcs of a {@link LaneGraph} in runs of one weight, for a kernel that counts a run's neighbors
 * by color and multiplies once. It counts in packed <em>cells</em>, so that one addition serves
 * several counters. With two colors a cell has a byte for each of two lanes. With more it has four
 * bits for each of four colors, and a vertex has a <em>plane</em> of cells for each such four.
 */
final class ArcRuns {
  static final int HALF = Kernel.LANES / 2;
  static final int COLORS_IN_CELL = 4;

  final int planes;
  final int cellsPerVertex;
  final int[] firstRun;
  final int[] runEnd;
  final short[] runWeight;

  /** For each arc, where the cells of its head begin. */
  final int[] headCell;

  private final LaneGraph graph;

  ArcRuns(LaneGraph graph) {
    this.graph = graph;
    this.planes = (graph.colorCount + COLORS_IN_CELL - 1) / COLORS_IN_CELL;
    this.cellsPerVertex = graph.colorCount == 2 ? HALF : planes * Kernel.LANES;
    int longest = graph.colorCount == 2 ? 255 : 15;
    this.firstRun = new int[graph.vertexCount + 1];
    IntList ends = new IntList();
    for (int v = 0; v < graph.vertexCount; v++) {
      for (int start = graph.firstArc[v], arc = start + 1; start < graph.firstArc[v + 1]; arc++) {
        if (arc == graph.firstArc[v + 1]
            || arc - start == longest
            || graph.weight[arc] != graph.weight[start]) {
          ends.add(arc);
          start = arc;
        }
      }
      firstRun[v + 1] = ends.size();
    }
    this.runEnd = ends.toArray();
    this.runWeight = new short[runEnd.length];
    for (int run = 0; run < runEnd.length; run++) {
      runWeight[run] = graph.weight[runEnd[run] - 1];
    }
    this.headCell =
        Arrays.stream(graph.headOffset)
            .map(offset -> offset / Kernel.LANES * cellsPerVertex)
            .toArray();
  }

  int count() {
    return runEnd.length;
  }

  /** Fills the cells at {@code cells} from the colors at {@code block}, in one array. */
  void pack(short[] memory, int block, int cells) {
    for (int v = 0; v < graph.vertexCount; v++) {
      int from = block + v * Kernel.LANES;
      int to = cells + v * cellsPerVertex;
      if (graph.colorCount == 2) {
        for (int lane = 0; lane < HALF; lane++) {
          memory[to + lane] = (short) (memory[from + lane] | memory[from + HALF + lane] << 8);
        }
        continue;
      }
      Arrays.fill(memory, to, to + cellsPerVertex, (short) 0);
      for (int lane = 0; lane < Kernel.LANES; lane++) {
        int color = memory[from + lane];
        memory[to + (color >> 2) * Kernel.LANES + lane] = (short) (1 << (4 * (color & 3)));
      }
    }
  }

  /** Undoes {@link #pack}. */
  void unpack(short[] memory, int block, int cells) {
    for (int v = 0; v < graph.vertexCount; v++) {
      int to = block + v * Kernel.LANES;
      int from = cells + v * cellsPerVertex;
      if (graph.colorCount == 2) {
        for (int lane = 0; lane < HALF; lane++) {
          memory[to + lane] = (short) (memory[from + lane] & 1);
          memory[to + HALF + lane] = (short) (memory[from + lane] >> 8);
        }
        continue;
      }
      for (int lane = 0; lane < Kernel.LANES; lane++) {
        long all = 0;
        for (int plane = 0; plane < planes; plane++) {
          all |= (long) memory[from + plane * Kernel.LANES + lane] << (16 * plane);
        }
        memory[to + lane] = (short) (Long.numberOfTrailingZeros(all) >> 2);
      }
    }
  }
}
