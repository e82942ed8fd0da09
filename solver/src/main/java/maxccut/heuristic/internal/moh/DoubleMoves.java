package maxccut.heuristic.internal.moh;

import static maxccut.heuristic.internal.moh.MohTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;
import maxccut.heuristic.internal.moh.TabuMoves.Move;
import maxccut.internal.IntList;
import maxccut.internal.searching.ColoringState;
import maxccut.internal.searching.WorkMeter;
import org.jspecify.annotations.Nullable;

/** Chooses the pairs of moves for MOH's operators O2 and O4. */
final class DoubleMoves {
  /** Two moves on different vertices, and their joint gain. */
  record Pair(Move first, Move second, long gain) {}

  private final ColoringState state;
  private final WeightedGraph graph;
  private final TabuMoves moves;
  private final SplittableRandom random;
  private final WorkMeter meter;
  private final int[] tailOfArc;
  private final IntList setAside = new IntList();
  private final IntList tried = new IntList();
  private @Nullable Pair best;

  DoubleMoves(ColoringState state, TabuMoves moves, SplittableRandom random, WorkMeter meter) {
    this.state = state;
    this.graph = state.graph();
    this.moves = moves;
    this.random = random;
    this.meter = meter;
    this.tailOfArc = new int[2 * graph.edgeCount()];
    for (int v = 0; v < graph.vertexCount(); v++) {
      Arrays.fill(tailOfArc, graph.firstArc(v), graph.endArc(v), v);
    }
  }

  /** O2: the best pair on the ends of an edge, from a sample of the edges. */
  @Nullable Pair bestOnSampledEdges() {
    best = null;
    int samples = (int) Math.ceil(SAMPLE_SHARE * graph.edgeCount() / graph.maxDegree());
    for (int sample = 0; sample < samples && !meter.stopped(); sample++) {
      int arc = random.nextInt(tailOfArc.length);
      int u = tailOfArc[arc];
      int v = graph.head(arc);
      for (int a = 0; a < state.colorCount() && !moves.isTabu(u); a++) {
        for (int b = 0; a != state.colorOf(u) && b < state.colorCount(); b++) {
          consider(u, a, v, b, graph.weight(arc));
        }
      }
    }
    return best;
  }

  /**
   * O4: the best pair that sends one vertex to each of two different colors, among the best first
   * moves. Neither vertex is tabu.
   */
  @Nullable Pair bestTo(int a, int b) {
    best = null;
    MoveQueue firsts = moves.free(a);
    long bestSecond = moves.free(b).bestGain();
    if (bestSecond == Long.MIN_VALUE) {
      return null;
    }
    // An edge adds at most twice its weight, so only vertices near the top can be in the best pair.
    while (tried.size() < MAX_FIRSTS
        && firsts.bestCount() > 0
        && isBetter(firsts.bestGain() + bestSecond + 2 * graph.maxAbsWeight())) {
      int u = firsts.best(random);
      firsts.remove(u);
      tried.add(u);
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        consider(u, a, graph.head(arc), b, graph.weight(arc));
      }
      if (isBetter(state.gain(u, a) + bestSecond)) {
        considerBestStranger(u, a, b);
      }
    }
    putBack(tried, a);
    return best;
  }

  private void considerBestStranger(int u, int a, int b) {
    MoveQueue seconds = moves.free(b);
    for (int v = seconds.best(random); v != MoveQueue.NONE; v = seconds.best(random)) {
      if (v != u && graph.weightBetween(u, v) == 0) {
        consider(u, a, v, b, 0);
        break;
      }
      seconds.remove(v);
      setAside.add(v);
      meter.charge(4);
    }
    putBack(setAside, b);
  }

  private void putBack(IntList vertices, int color) {
    while (!vertices.isEmpty()) {
      int vertex = vertices.pop();
      moves.free(color).put(vertex, state.gain(vertex, color));
    }
  }

  private void consider(int u, int a, int v, int b, long weight) {
    meter.charge(1);
    if (b != state.colorOf(v) && !moves.isTabu(v)) {
      long gain =
          state.gain(u, a)
              + state.gain(v, b)
              + weight * ColoringState.interaction(state.colorOf(u), a, state.colorOf(v), b);
      if (isBetter(gain)) {
        best = new Pair(new Move(u, a), new Move(v, b), gain);
      }
    }
  }

  private boolean isBetter(long gain) {
    return best == null || gain > best.gain();
  }
}
