package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.dense.RowKernel.MARK;
import static maxccut.heuristic.internal.replica.ReplicaTuning.*;

/**
 * A replica whose moves are <em>chains</em>, after Kernighan and Lin: one vertex moves, and then
 * again and again the one that loses least, until all of them together pass. Under penalties the
 * first move breaks a constraint, and the others mend it. Two moves change a one-hot group, and
 * four exchange two rows of an assignment.
 */
final class ChainReplica extends DenseReplica {
  private final int[] before = new int[matrix.length];
  private final int[] chain = new int[LONGEST_CHAIN];
  private final float[] scaleBefore = new float[LONGEST_CHAIN];

  ChainReplica(SweepGraph graph) {
    super(graph);
  }

  @Override
  void sweep(double temperature) {
    System.arraycopy(field.settled, 0, before, 0, before.length);
    for (int v = 0; v < colors.length; v++) {
      if (moves(v)) {
        int longest = nextInt(LONG_CHAIN_ODDS) == 0 ? LONGEST_CHAIN : USUAL_CHAIN;
        offer(v, longest, (float) temperature);
      }
    }
  }

  private void offer(int first, int longest, float temperature) {
    int[] sums = field.settled;
    double allowed = allowed(first, nextWindow(), temperature) / graph.coolness[first];
    float dearest = DEAREST_FOLLOWER * (float) sums[first] * scale[first];
    double loss = 0;
    int length = 0;
    for (int v = first; v >= 0; ) {
      int spin = 1 - 2 * colors[v];
      loss += (double) (spin * sums[v]) * (double) matrix.unit;
      chain[length] = v;
      scaleBefore[length++] = scale[v];
      sums[v] += MARK;
      scale[v] = Float.POSITIVE_INFINITY;
      boolean goesOn = loss >= allowed && length < longest;
      if (goesOn || loss < allowed) {
        field.add(v, spin);
        field.settle();
        work += CHAIN_ROWS * rowWork;
      }
      v = goesOn ? follower(FOLLOWER_NOISE * temperature, dearest) : -1;
    }
    end(length, loss < allowed);
    if (loss < allowed) {
      noteLoss(loss * graph.coolness[first]);
      value -= loss;
    }
  }

  /** Frees the vertices of the chain, and keeps its moves or takes them back. */
  private void end(int length, boolean keeps) {
    int[] sums = field.settled;
    for (int i = 0; i < length; i++) {
      sums[chain[i]] -= MARK;
      scale[chain[i]] = keeps ? -scaleBefore[i] : scaleBefore[i];
      colors[chain[i]] ^= keeps ? 1 : 0;
    }
    System.arraycopy(keeps ? sums : before, 0, keeps ? before : sums, 0, sums.length);
  }

  /**
   * Returns the vertex outside the chain that loses least after noise, or -1 if all lose so much.
   */
  private int follower(float noise, float dearest) {
    int[] sums = field.settled;
    int window = nextWindow();
    int best = -1;
    int v = kernel.firstBelow(sums, scale, ROW_NOISE, window, noise, dearest, 0);
    while (v < colors.length) {
      best = v;
      float least = (float) sums[v] * scale[v] - allowed(v, window, noise);
      v = kernel.firstBelow(sums, scale, ROW_NOISE, window, noise, least, v + 1);
    }
    return best;
  }
}
