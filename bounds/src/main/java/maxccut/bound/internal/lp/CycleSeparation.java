package maxccut.bound.internal.lp;

import static maxccut.bound.internal.lp.LpTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import maxccut.bound.internal.relax.NodeHeap;
import maxccut.internal.IntList;
import maxccut.search.Deadline;

/**
 * Finds cycle inequalities that a fractional cut x violates. Walking a pair as {@code -} costs x,
 * and as {@code +} costs 1 − x; a frustrated cycle that costs less than 1 is violated.
 *
 * <p>Dijkstra's algorithm grows a tree from a source. With two colors it walks each pair with the
 * cheaper sign, and with more as {@code -}. Any other pair between two vertices of the tree closes
 * a cycle, with the sign that makes it frustrated.
 */
final class CycleSeparation {
  /** The search orders vertices by costs that are rounded to one part in so many. */
  private static final int PARTS = 64;

  private static final int UNREACHED = Integer.MAX_VALUE;
  private static final int SETTLED = -1;

  private final PairGraph pairs;
  private final boolean twoColors;
  private final ConstraintPool pool;
  private final double[] cut;
  private final double leastViolation;
  private final BucketQueue queue = new BucketQueue();
  private final IntList reached = new IntList();

  /** In parts and with tolls, for the vertices in the queue. */
  private final int[] distance;

  /** Exact and without tolls. */
  private final double[] cost;

  private final int[] parent;
  private final int[] parentPair;
  private final int[] depth;

  /** Whether the path to a vertex has an odd number of {@code +} steps. */
  private final boolean[] odd;

  private final NodeHeap closing = new NodeHeap();
  private long work;

  CycleSeparation(
      PairGraph pairs, int c, ConstraintPool pool, double[] cut, double leastViolation) {
    this.leastViolation = leastViolation;
    this.pairs = pairs;
    this.twoColors = c == 2;
    this.pool = pool;
    this.cut = cut;
    distance = new int[pairs.n];
    Arrays.fill(distance, UNREACHED);
    cost = new double[pairs.n];
    parent = new int[pairs.n];
    parentPair = new int[pairs.n];
    depth = new int[pairs.n];
    odd = new boolean[pairs.n];
  }

  /**
   * Searches from sources in random order, and returns how many constraints were added.
   *
   * @param enough to stop after this many
   * @param budget about how many arcs to look at in all
   * @param reach the same for one source
   */
  int separate(
      IntList sources,
      int enough,
      long budget,
      long reach,
      SplittableRandom random,
      Deadline deadline) {
    int added = 0;
    work = 0;
    for (int left = sources.size();
        left > 0 && added < enough && work < budget && !deadline.expired();
        left--) {
      int at = random.nextInt(left);
      grow(sources.get(at), reach);
      sources.set(at, sources.get(left - 1));
      for (int tries = 0, found = 0;
          found < CYCLES_PER_SOURCE && tries < 2 * CYCLES_PER_SOURCE && !closing.isEmpty();
          tries++) {
        if (pool.add(cycleThrough(closing.pop()))) {
          found++;
          added++;
        }
      }
      queue.clear();
      closing.clear();
      while (!reached.isEmpty()) {
        distance[reached.pop()] = UNREACHED;
      }
    }
    return added;
  }

  /** Grows the tree until a while after it has closed enough cycles. */
  private void grow(int source, long reach) {
    double radius = twoColors ? 0.5 : 1 - leastViolation;
    long start = work;
    long end = start + reach;
    int closed = 0;
    reached.add(source);
    distance[source] = 0;
    cost[source] = 0;
    depth[source] = 0;
    odd[source] = false;
    queue.push(source, 0);
    while (!queue.isEmpty() && work < end) {
      int v = queue.pop();
      int here = distance[v];
      if (here == SETTLED) {
        continue;
      }
      distance[v] = SETTLED;
      work += pairs.degree(v);
      for (int arc = pairs.firstArc[v]; arc < pairs.firstArc[v + 1]; arc++) {
        int u = pairs.head[arc];
        double x = cut[pairs.pairOfArc[arc]];
        if (distance[u] == SETTLED) {
          double total = cost[v] + cost[u] + (odd[u] == odd[v] ? 1 - x : x);
          if (total < 1 - leastViolation) {
            closing.push(pairs.pairOfArc[arc], total * PARTS + TOLL * (depth[u] + depth[v]));
            if (++closed == CYCLES_PER_SOURCE) {
              end = Math.min(end, start + (long) (FURTHER * (double) (work - start)));
            }
          }
          continue;
        }
        boolean plus = twoColors && x > 0.5;
        double step = plus ? 1 - x : x;
        int there = here + TOLL + (int) (step * PARTS);
        if (there < distance[u] && cost[v] + step < radius) {
          if (distance[u] == UNREACHED) {
            reached.add(u);
          }
          distance[u] = there;
          cost[u] = cost[v] + step;
          parent[u] = v;
          parentPair[u] = pairs.pairOfArc[arc];
          depth[u] = depth[v] + 1;
          odd[u] = odd[v] ^ plus;
          queue.push(u, distance[u]);
        }
      }
    }
  }

  /** Returns the cycle up from one end of a pair, down to its other end, and back by the pair. */
  private CutConstraint cycleThrough(int pair) {
    int from = pairs.oneEnd(pair);
    int to = pairs.otherEnd(pair);
    int top = from;
    for (int other = to; top != other; ) {
      if (depth[top] > depth[other]) {
        top = parent[top];
      } else {
        other = parent[other];
      }
    }
    int length = depth[from] + depth[to] - 2 * depth[top] + 1;
    int[] vertices = new int[length];
    int[] steps = new int[length];
    int[] signs = new int[length];
    for (int v = from, at = 0; v != top; v = parent[v], at++) {
      vertices[at] = v;
      steps[at] = parentPair[v];
      signs[at] = odd[v] == odd[parent[v]] ? -1 : 1;
    }
    for (int v = to, at = length - 2; v != top; v = parent[v], at--) {
      vertices[at] = parent[v];
      steps[at] = parentPair[v];
      signs[at] = odd[v] == odd[parent[v]] ? -1 : 1;
    }
    vertices[length - 1] = to;
    steps[length - 1] = pair;
    signs[length - 1] = odd[from] == odd[to] ? 1 : -1;
    return CutConstraint.cycle(vertices, steps, signs);
  }
}
