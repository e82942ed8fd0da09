package maxccut.heuristic.internal.replica;

import static maxccut.heuristic.internal.dense.RowKernel.MARK;
import static maxccut.heuristic.internal.replica.ReplicaTuning.CHAIN_ROWS;
import static maxccut.heuristic.internal.replica.ReplicaTuning.FOLLOWER_NOISE;
import static maxccut.heuristic.internal.replica.ReplicaTuning.LONGEST_CHAIN;
import static maxccut.heuristic.internal.replica.ReplicaTuning.LONG_CHAIN_ODDS;
import static maxccut.heuristic.internal.replica.ReplicaTuning.USUAL_CHAIN;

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
        offer(v, Math.min(longest, colors.length - 1), (float) temperature);
      }
    }
  }

  private void offer(int first, int longest, float temperature) {
    int[] sums = field.settled;
    double allowed = allowed(first, nextWindow(), temperature) / graph.coolness[first];
    double loss = 0;
    int length = 0;
    for (int v = first; ; v = follower(FOLLOWER_NOISE * temperature)) {
      int spin = 1 - 2 * colors[v];
      loss += (double) (spin * sums[v]) * (double) matrix.unit;
      chain[length] = v;
      scaleBefore[length++] = scale[v];
      sums[v] += MARK;
      scale[v] = Float.POSITIVE_INFINITY;
      if (loss >= allowed && length == longest) {
        break;
      }
      field.add(v, spin);
      field.settle();
      work += CHAIN_ROWS * rowWork;
      if (loss < allowed) {
        break;
      }
    }
    boolean passes = loss < allowed;
    for (int i = 0; i < length; i++) {
      sums[chain[i]] -= MARK;
      scale[chain[i]] = passes ? -scaleBefore[i] : scaleBefore[i];
      colors[chain[i]] ^= passes ? 1 : 0;
    }
    System.arraycopy(passes ? sums : before, 0, passes ? before : sums, 0, sums.length);
    if (passes) {
      noteLoss(loss * graph.coolness[first]);
      value -= loss;
    }
  }

  /** Returns the vertex outside the chain that loses least, with some noise. */
  private int follower(float noise) {
    int window = nextWindow();
    float least = kernel.leastMargin(field.settled, scale, ROW_NOISE, window, noise);
    return kernel.firstBelow(field.settled, scale, ROW_NOISE, window, noise, Math.nextUp(least), 0);
  }
}
