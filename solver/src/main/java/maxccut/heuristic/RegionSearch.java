package maxccut.heuristic;

import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;
import maxccut.internal.ColoringState;

/** One thread's means to pick regions of a graph and recolor them optimally. */
final class RegionSearch {
  /** The best colors for some vertices, given those that the others had. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read once.
  record Proposal(int[] vertices, int[] colors, int ballSize) {
    /** Recolors the vertices, unless that loses because the others have changed since. */
    void applyTo(ColoringState state) {
      long before = state.value();
      swapColors(state);
      if (state.value() < before) {
        swapColors(state);
      }
    }

    private void swapColors(ColoringState state) {
      for (int i = 0; i < vertices.length; i++) {
        int old = state.colorOf(vertices[i]);
        if (old != colors[i]) {
          state.move(vertices[i], colors[i]);
          colors[i] = old;
        }
      }
    }
  }

  private static final int TABLE_ENTRIES = 768;
  private static final long WHOLE_GRAPH_ENTRIES = 1 << 24;

  private final RegionPicker picker;
  private final RegionSolver solver;
  private final int c;
  private final SplittableRandom random;

  RegionSearch(WeightedGraph graph, int c, SplittableRandom random) {
    this.picker = new RegionPicker(graph, random);
    this.solver = new RegionSolver(graph, c, random);
    this.c = c;
    this.random = random;
  }

  /** Solves a random region. Only reads the state. */
  Proposal propose(ColoringState state) {
    // Small balls allow wide tables and leave no vertex out; large ones reach further.
    int doublings = random.nextInt(3);
    int size = (c == 2 ? 256 : 64) << doublings;
    int[] region = picker.pick(size, width(TABLE_ENTRIES >> Math.min(1, doublings)));
    return new Proposal(region, solver.solve(region, state), size);
  }

  /** Makes the coloring optimal and returns true, if the whole graph is a region of small width. */
  boolean solveWhole(ColoringState state) {
    int n = state.graph().vertexCount();
    if (n > RegionPicker.MAX_SIZE) {
      return false;
    }
    int[] region = picker.pick(n, width(WHOLE_GRAPH_ENTRIES / ((long) n * c)));
    if (region.length == n) {
      new Proposal(region, solver.solve(region, state), n).applyTo(state);
    }
    return region.length == n;
  }

  private int width(long tableEntries) {
    int width = 0;
    for (long entries = c; entries <= tableEntries; entries *= c) {
      width++;
    }
    return width;
  }

  /** Returns the work done since the last call. */
  long takeWork() {
    return picker.takeWork() + solver.takeWork();
  }
}
