package maxccut.bound.internal.lp;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.bound.internal.relax.NodeHeap;

/**
 * Turns a fractional cut into a coloring. One vertex after the other takes the color that its
 * colored neighbors vote for, and next is always the one that is most sure of its color. With two
 * colors, an integral cut that breaks no cycle inequality comes out as it is.
 */
final class CutRounding {
  private static final int NONE = -1;

  private final PairGraph pairs;
  private final double[] cut;
  private final int[] colors;
  private final NodeHeap heap = new NodeHeap();

  /** How sure each vertex is: by how much its best color leads the second. */
  private final double[] lead;

  /** For each color, the votes against it of the vertex at hand. */
  private final double[] against;

  /** With two colors, each vertex's votes for color 1. With more, its strongest vote for any. */
  private final double[] votes;

  /** With more colors, those that a vertex's neighbors are sure it lacks, as bits modulo 64. */
  private final long[] barred;

  private CutRounding(PairGraph pairs, int c, double[] cut) {
    this.pairs = pairs;
    this.cut = cut;
    colors = new int[pairs.n];
    Arrays.fill(colors, NONE);
    lead = new double[pairs.n];
    votes = new double[pairs.n];
    barred = new long[pairs.n];
    against = new double[Math.min(c, Math.max(2, pairs.n))];
  }

  /** Takes time O(m log m), whatever the number of colors. */
  static int[] of(PairGraph pairs, int c, double[] cut, SplittableRandom random) {
    CutRounding rounding = new CutRounding(pairs, c, cut);
    int start = random.nextInt(pairs.n);
    for (int i = 0; i < pairs.n; i++) {
      rounding.heap.push((start + i) % pairs.n, 0);
      while (!rounding.heap.isEmpty()) {
        int v = rounding.heap.pop();
        if (rounding.colors[v] == NONE) {
          rounding.color(v, c);
        }
      }
    }
    return rounding.colors;
  }

  private void color(int v, int c) {
    int color = c == 2 ? (votes[v] > 0 ? 1 : 0) : leastOpposed(v);
    colors[v] = color;
    for (int arc = pairs.firstArc[v]; arc < pairs.firstArc[v + 1]; arc++) {
      int u = pairs.head[arc];
      if (colors[u] != NONE) {
        continue;
      }
      double vote = vote(arc);
      double sure;
      if (c == 2) {
        votes[u] += color == 0 ? vote : -vote;
        sure = Math.abs(votes[u]);
      } else {
        votes[u] = Math.max(votes[u], -vote);
        barred[u] |= vote > 0 ? 1L << color : 0;
        sure = c * votes[u] + Long.bitCount(barred[u]);
      }
      if (sure >= lead[u]) {
        lead[u] = sure + 1e-9;
        heap.push(u, -sure);
      }
    }
  }

  private int leastOpposed(int v) {
    int best = 0;
    for (int arc = pairs.firstArc[v]; arc < pairs.firstArc[v + 1]; arc++) {
      if (colors[pairs.head[arc]] != NONE) {
        against[colors[pairs.head[arc]]] += vote(arc);
      }
    }
    for (int color = Math.min(against.length - 1, pairs.degree(v)); color > 0; color--) {
      best = against[color] < against[best] ? color : best;
    }
    for (int arc = pairs.firstArc[v]; arc < pairs.firstArc[v + 1]; arc++) {
      int color = colors[pairs.head[arc]];
      best = color != NONE && against[color] < against[best] ? color : best;
    }
    for (int arc = pairs.firstArc[v]; arc < pairs.firstArc[v + 1]; arc++) {
      against[Math.max(0, colors[pairs.head[arc]])] = 0;
    }
    return best;
  }

  /** Positive if the arc's ends should differ. Cubed, so that doubtful pairs count for little. */
  private double vote(int arc) {
    double leaning = 2 * cut[pairs.pairOfArc[arc]] - 1;
    return leaning * leaning * leaning;
  }
}
