package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;
import maxccut.search.Deadline;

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
  private final List<Violated> found = new ArrayList<>();
  private final Set<Long> known = new HashSet<>();

  /** For each vertex, the inner product of its vector with the signed sum of the growing set. */
  private final float[] toSum;

  private final int[] members = new int[MOST_INEQUALITY_VERTICES];
  private int size;
  private int signSum;
  private float square;

  /** Reads the inner products of all pairs from an array that the caller refills. */
  Separation(int n, int c, int width, float[] products, SplittableRandom random) {
    this.n = n;
    this.c = c;
    this.width = width;
    this.products = products;
    this.random = random;
    this.toSum = new float[width];
  }

  /** Returns the most violated inequalities that are not in a pool. */
  List<SignedSet> find(
      WeightedGraph graph, List<SignedSet> pool, int tries, int most, Deadline deadline) {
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
      grow(pool.get(random.nextInt(pool.size())));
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

  /**
   * Adds up to two vertices to a set, the first at random, and then gives each place its best
   * vertex.
   */
  private void grow(SignedSet seed) {
    Arrays.fill(toSum, 0);
    size = 0;
    signSum = 0;
    square = 0;
    for (int member : seed.members) {
      put(size++, member);
    }
    int wanted =
        Math.min(
            size + (c == 2 ? 2 * random.nextInt(2) : random.nextInt(3)),
            Math.min(n, MOST_INEQUALITY_VERTICES));
    if (size < wanted) {
      int vertex = random.nextInt(n);
      while (contains(vertex, -1)) {
        vertex = random.nextInt(n);
      }
      put(size++, 2 * vertex + random.nextInt(2));
    }
    if (size < wanted) {
      put(size, bestMember(-1));
      size++;
    }
    int start = random.nextInt(size);
    for (int turn = 0; turn < size; turn++) {
      int place = (start + turn) % size;
      int old = members[place];
      remove(old);
      put(place, bestMember(place));
    }
    float violation = ((float) SignedSet.leastSquare(signSum, c) - square) / 2;
    if (violation > LEAST_VIOLATION) {
      offer(violation, Arrays.copyOf(members, size));
    }
  }

  /** Returns the vertex and sign that violate the set most, with one place counted as free. */
  private int bestMember(int free) {
    float plus = Float.POSITIVE_INFINITY;
    float minus = Float.NEGATIVE_INFINITY;
    int forPlus = -1;
    int forMinus = -1;
    for (int v = 0; v < n; v++) {
      float product = toSum[v];
      if ((product < plus || product > minus) && !contains(v, free)) {
        forPlus = product < plus ? v : forPlus;
        forMinus = product > minus ? v : forMinus;
        plus = Math.min(plus, product);
        minus = Math.max(minus, product);
      }
    }
    return SignedSet.leastSquare(signSum + 1, c) - 2 * plus
            >= SignedSet.leastSquare(signSum - 1, c) + 2 * minus
        ? 2 * forPlus
        : 2 * forMinus + 1;
  }

  private boolean contains(int vertex, int except) {
    for (int place = 0; place < size; place++) {
      if (members[place] >> 1 == vertex && place != except) {
        return true;
      }
    }
    return false;
  }

  private void put(int place, int member) {
    members[place] = member;
    add(member);
  }

  private void remove(int member) {
    add(member ^ 1);
  }

  private void add(int member) {
    int sign = SignedSet.sign(member);
    square += 1 + 2 * sign * toSum[member >> 1];
    signSum += sign;
    FloatMath.FASTEST.addRow(toSum, sign, products, (member >> 1) * width);
  }

  private void offer(float violation, int... chosen) {
    SignedSet set = new SignedSet(chosen, false);
    if (known.add(set.fingerprint)) {
      found.add(new Violated(set, violation / Math.sqrt(chosen.length)));
    }
  }
}
