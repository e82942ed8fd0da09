package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A set of vertices with signs, in a local search for one whose inequality the vectors violate.
 * Each change takes time linear in the vertices.
 */
final class GrowingSet {
  private final FloatMath math = FloatMath.FASTEST;
  private final int n;
  private final int c;
  private final int width;
  private final float[] products;
  private final SplittableRandom random;

  /** For each vertex, the inner product of its vector with the signed sum of the set's. */
  private final float[] toSum;

  /** For each vertex, the sum of its slopes towards the members, with their signs. */
  private final float[] toSlopes;

  private final float[] pull;

  /** 1 for each vertex that may still join, and else 0. */
  private final float[] outside;

  private final int[] members = new int[MOST_HEAVY_VERTICES];
  private int size;
  private int signSum;
  private float square;

  GrowingSet(int n, int c, int width, float[] products, SplittableRandom random) {
    this.n = n;
    this.c = c;
    this.width = width;
    this.products = products;
    this.random = random;
    toSum = new float[width];
    toSlopes = new float[width];
    pull = new float[width];
    outside = new float[width];
  }

  int[] members() {
    return Arrays.copyOf(members, size);
  }

  float violation() {
    return (least(signSum) - square) / 2;
  }

  /**
   * Starts at another set, adds up to two vertices, the first at random, and then gives some places
   * their best vertex.
   */
  void vary(SignedSet seed) {
    clear();
    for (int member : seed.members) {
      if (outside[member >> 1] > 0 && size < members.length) {
        put(size++, member);
      }
    }
    int most = Math.min(n, c == 2 ? MOST_WITH_TWO_COLORS : MOST_INEQUALITY_VERTICES);
    int wanted = Math.min(size + (c == 2 ? 2 * random.nextInt(2) : random.nextInt(3)), most);
    if (size < wanted) {
      int vertex = random.nextInt(n);
      while (outside[vertex] == 0) {
        vertex = random.nextInt(n);
      }
      put(size++, 2 * vertex + random.nextInt(2));
    }
    if (size < wanted) {
      put(size++, mostViolating());
    }
    int start = random.nextInt(size);
    for (int turn = 0; turn < Math.min(size, MOST_EXCHANGES); turn++) {
      int place = (start + turn) % size;
      remove(members[place]);
      put(place, mostViolating());
    }
  }

  /**
   * Starts at a random vertex, and grows along the weight that the inequalities have left, which
   * finds the graph's large cliques. Such a set can take more weight than one that is merely
   * violated. It ends as the prefix that promises most.
   *
   * @param slopes that weight, on all pairs
   */
  void followWeight(float[] slopes) {
    clear();
    for (int v = 0; v < n; v++) {
      toSlopes[v] = (float) (HEAVY_NOISE * random.nextDouble() / Math.sqrt(n));
    }
    double inside = 0;
    double bestPromise = 0;
    int bestSize = 1;
    int member = 2 * random.nextInt(n);
    do {
      inside += SignedSet.sign(member) * toSlopes[member >> 1];
      put(size++, member);
      math.addRow(toSlopes, SignedSet.sign(member), slopes, (member >> 1) * width);
      double promise = violation() * inside / size;
      if (size > 3 && promise > bestPromise) {
        bestPromise = promise;
        bestSize = size;
      }
      math.combine(pull, 1, toSlopes, (float) (-HEAVY_VIOLATION / Math.sqrt(n)), toSum, 0, width);
      int next = farthest(pull, 0);
      member = 2 * next + (pull[next] < 0 ? 1 : 0);
    } while (size < Math.min(n, members.length)
        && SignedSet.sign(member) * toSlopes[member >> 1] >= LEAST_HEAVY_SHARE * inside / size);
    while (size > bestSize) {
      remove(members[--size]);
    }
  }

  private int mostViolating() {
    float shift = (least(signSum - 1) - least(signSum + 1)) / 4;
    int vertex = farthest(toSum, shift);
    return 2 * vertex + (toSum[vertex] + shift > 0 ? 1 : 0);
  }

  /** Returns a vertex outside, unless there is none. */
  private int farthest(float[] values, float shift) {
    int vertex = math.farthest(values, shift, outside);
    while (outside[vertex] == 0 && vertex < n - 1) {
      vertex++;
    }
    return vertex;
  }

  private float least(int sum) {
    return (float) SignedSet.leastSquare(sum, c);
  }

  private void clear() {
    Arrays.fill(toSum, 0);
    Arrays.fill(outside, 0, n, 1);
    size = 0;
    signSum = 0;
    square = 0;
  }

  private void put(int place, int member) {
    members[place] = member;
    outside[member >> 1] = 0;
    add(member);
  }

  private void remove(int member) {
    outside[member >> 1] = 1;
    add(member ^ 1);
  }

  private void add(int member) {
    int sign = SignedSet.sign(member);
    square += 1 + 2 * sign * toSum[member >> 1];
    signSum += sign;
    math.addRow(toSum, sign, products, (member >> 1) * width);
  }
}
