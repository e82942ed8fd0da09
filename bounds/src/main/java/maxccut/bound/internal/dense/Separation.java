package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Finds hypermetric inequalities that the vectors violate: small ones by trying all, larger by
 * local search.
 */
final class Separation {

  private record Violated(SignedSet set, double depth) {}

  private final int n;
  private final int c;
  private final int width;
  private final float[] products;
  private final SplittableRandom random;
  private final GrowingSet growing;
  private final List<Violated> found = new ArrayList<>();
  private final Set<Long> known = new HashSet<>();

  /** Reads the inner products of all pairs from an array that the caller refills. */
  Separation(int n, int c, int width, float[] products, SplittableRandom random) {
    this.n = n;
    this.c = c;
    this.width = width;
    this.products = products;
    this.random = random;
    this.growing = new GrowingSet(n, c, width, products, random);
  }

  /**
   * Returns the most violated inequalities that are not in a pool.
   *
   * @param slopes the weight that the pool has left on all pairs, if sets are to be grown along it
   */
  List<SignedSet> find(
      WeightedGraph graph,
      List<SignedSet> pool,
      float @Nullable [] slopes,
      int tries,
      int most,
      Deadline deadline) {
    found.clear();
    known.clear();
    pool.forEach(set -> known.add(set.fingerprint));
    for (int i = 0; i < n && (n <= MOST_ALWAYS_DENSE || !deadline.expired()); i++) {
      for (int j = i + 1; j < n && c > 2; j++) {
        float violation = -1f / (c - 1) - products[i * width + j];
        if (violation > LEAST_VIOLATION / 2) {
          offer(violation, 2 * i, 2 * j);
        }
      }
      if (n <= MOST_ALWAYS_DENSE) {
        for (int j = i + 1; j < n; j++) {
          findTriangle(i, j, j + 1);
        }
      } else {
        for (int arc = graph.firstArc(i); arc < graph.endArc(i) && graph.head(arc) < i; arc++) {
          if (random.nextInt(graph.edgeCount()) < 3 * n) {
            findTriangle(i, graph.head(arc), 0);
          }
        }
      }
    }
    for (int attempt = 0; attempt < tries && !pool.isEmpty(); attempt++) {
      growing.vary(pool.get(random.nextInt(pool.size())));
      offerGrown(false);
    }
    for (int attempt = 0; slopes != null && attempt < HEAVY_TRIES_PER_VERTEX * n; attempt++) {
      growing.followWeight(slopes);
      offerGrown(true);
    }
    found.sort((a, b) -> Double.compare(b.depth, a.depth));
    return found.stream().limit(most).map(Violated::set).toList();
  }

  /** Offers the most violated triangle on a pair and a third vertex from {@code from} on. */
  private void findTriangle(int i, int j, int from) {
    int rowI = i * width;
    int rowJ = j * width;
    float pair = products[rowI + j];
    // With like signs on the pair the third must meet their sum, and else their difference.
    float likeLimit = 1 + pair + LEAST_VIOLATION;
    float unlikeLimit = 1 - pair + LEAST_VIOLATION;
    int best = -1;
    for (int k = from; k < n; k++) {
      float sum = products[rowI + k] + products[rowJ + k];
      float difference = products[rowI + k] - products[rowJ + k];
      if ((c == 2 ? Math.abs(sum) : sum) > likeLimit || Math.abs(difference) > unlikeLimit) {
        float like = (c == 2 ? Math.abs(sum) : sum) - likeLimit;
        float unlike = Math.abs(difference) - unlikeLimit;
        likeLimit += Math.max(like, unlike);
        unlikeLimit += Math.max(like, unlike);
        best = 4 * k + (like > unlike ? (sum > 0 ? 1 : 0) : (difference > 0 ? 3 : 2));
      }
    }
    if (best >= 0) {
      offer(likeLimit - 1 - pair, 2 * i, 2 * j + (best >> 1 & 1), 2 * (best >> 2) + (best & 1));
    }
  }

  /** A heavy set is not ranked down for its size. */
  private void offerGrown(boolean isHeavy) {
    if (growing.violation() > LEAST_VIOLATION) {
      int[] members = growing.members();
      offer(
          isHeavy ? growing.violation() * (float) Math.sqrt(members.length) : growing.violation(),
          members);
    }
  }

  private void offer(float violation, int... chosen) {
    SignedSet set = new SignedSet(chosen, false);
    if (chosen.length > 1 && known.add(set.fingerprint)) {
      found.add(new Violated(set, violation / Math.sqrt(chosen.length)));
    }
  }
}
