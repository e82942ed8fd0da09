package maxccut.kflip.internal.paper;

import java.util.BitSet;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.ColoringState;
import maxccut.kflip.internal.LargestSum;

/**
 * The paper's (i,k)-blocked vertices, for any weights. Each of the k - 1 other vertices of a flip
 * changes the gain of a move by at most twice the absolute weight between them. If even the k - 1
 * heaviest edges cannot lift the gain above 0, the flip is as good without that move.
 */
public final class BlockedVertices {
  private BlockedVertices() {}

  /** Removes the vertices that are blocked for every other color. */
  public static void removeFrom(BitSet vertices, ColoringState state, int k) {
    WeightedGraph graph = state.graph();
    LargestSum heaviest = new LargestSum();
    for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {
      heaviest.reset(k - 1);
      for (int arc = graph.firstArc(v); k > 1 && arc < graph.endArc(v); arc++) {
        heaviest.offer(Math.abs(graph.weight(arc)));
      }
      if (state.bestGain(v) + 2 * heaviest.sum() <= 0) {
        vertices.clear(v);
      }
    }
  }
}
