package maxccut.heuristic.internal.moh;

import java.util.Arrays;

/**
 * A tournament tree over the vertices, for gains of any size. Each node has the highest gain below
 * it and the number of vertices with that gain. An update stops at the first node that it leaves
 * unchanged, after O(log n) steps at worst.
 */
final class GainTree implements MoveQueue {
  private final int leaves;
  private final long[] gain;
  private final int[] count;

  GainTree(int vertexCount) {
    leaves = Math.max(1, vertexCount);
    gain = new long[2 * leaves];
    count = new int[2 * leaves];
    Arrays.fill(gain, Long.MIN_VALUE);
  }

  @Override
  public void put(int vertex, long newGain) {
    update(leaves + vertex, newGain, 1);
  }

  @Override
  public void remove(int vertex) {
    update(leaves + vertex, Long.MIN_VALUE, 0);
  }

  private void update(int leaf, long leafGain, int leafCount) {
    gain[leaf] = leafGain;
    count[leaf] = leafCount;
    for (int node = leaf / 2; node > 0; node /= 2) {
      long best = Math.max(gain[2 * node], gain[2 * node + 1]);
      int ties = countOf(2 * node, best) + countOf(2 * node + 1, best);
      if (gain[node] == best && count[node] == ties) {
        return;
      }
      gain[node] = best;
      count[node] = ties;
    }
  }

  private int countOf(int node, long wanted) {
    return gain[node] == wanted ? count[node] : 0;
  }

  @Override
  public long bestGain() {
    return gain[1];
  }

  @Override
  public int bestCount() {
    return count[1];
  }

  @Override
  public int best(int rank) {
    int node = 1;
    while (node < leaves) {
      node *= 2;
      int left = countOf(node, gain[1]);
      if (rank >= left) {
        rank -= left;
        node++;
      }
    }
    return node - leaves;
  }
}
