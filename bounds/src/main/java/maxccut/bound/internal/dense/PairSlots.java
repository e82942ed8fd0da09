package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import maxccut.graph.WeightedGraph;

/**
 * Places for a number on each pair that matters, and the two products that link them with the
 * vectors. With few such pairs only those have a place; otherwise all do, and the products are
 * dense.
 */
final class PairSlots {

  private final FloatMath math = FloatMath.FASTEST;
  private final int n;
  private final int rank;
  private final int width;
  private final float[] transposed;

  /** For each pair i &lt; j at {@code i * width + j}, its slot; empty while all have one. */
  private int[] slotOf = {};

  private int[] firstArc = {};
  private int[] headOffset = {};
  private int[] slotOfArc = {};
  private boolean sparse;

  PairSlots(int n, int rank) {
    this.n = n;
    this.rank = rank;
    this.width = FloatMath.padded(n);
    this.transposed = new float[rank * width];
  }

  /** Returns the length of a row in an array over all pairs. */
  int width() {
    return width;
  }

  int count() {
    return sparse ? slotOfArc.length / 2 : width * width;
  }

  /** Returns the slot of a pair with i &lt; j. */
  int slot(int i, int j) {
    return sparse ? slotOf[i * width + j] : i * width + j;
  }

  /** Chooses the slots for a graph's edges and the pairs of some sets. */
  void arrange(WeightedGraph graph, List<SignedSet> sets) {
    if (n <= MOST_ALWAYS_DENSE) {
      return;
    }
    BitSet used = new BitSet(n * width);
    graph.forEachEdge((u, v, weight) -> used.set(u * width + v));
    for (SignedSet set : sets) {
      for (int a = 0; a < set.members.length; a++) {
        for (int b = set.members.length - 1; set.members[b] != set.members[a]; b--) {
          used.set((set.members[a] >> 1) * width + (set.members[b] >> 1));
        }
      }
    }
    int[] pairs = used.stream().toArray();
    sparse = 2L * SPARSE_COST * pairs.length < (long) n * n;
    if (sparse) {
      list(pairs);
    }
  }

  private void list(int[] pairs) {
    slotOf = slotOf.length == 0 ? new int[n * width] : slotOf;
    firstArc = new int[n + 1];
    for (int pair : pairs) {
      firstArc[pair / width + 1]++;
      firstArc[pair % width + 1]++;
    }
    Arrays.parallelPrefix(firstArc, Integer::sum);
    int[] next = firstArc.clone();
    headOffset = new int[2 * pairs.length];
    slotOfArc = new int[headOffset.length];
    for (int slot = 0; slot < pairs.length; slot++) {
      int i = pairs[slot] / width;
      int j = pairs[slot] % width;
      slotOf[pairs[slot]] = slot;
      headOffset[next[i]] = j * rank;
      slotOfArc[next[i]++] = slot;
      headOffset[next[j]] = i * rank;
      slotOfArc[next[j]++] = slot;
    }
  }

  /** Puts the vectors' inner products in the slots. */
  void innerProducts(float[] vectors, float[] products) {
    if (!sparse) {
      denseProducts(vectors, products, true);
      return;
    }
    for (int i = 0; i < n; i++) {
      for (int arc = firstArc[i + 1] - 1; arc >= firstArc[i] && headOffset[arc] > i * rank; arc--) {
        products[slotOfArc[arc]] = math.dot(vectors, i * rank, vectors, headOffset[arc], rank);
      }
    }
  }

  /** Finds the inner products of all pairs, in both orders unless {@code upper}. */
  void denseProducts(float[] vectors, float[] products, boolean upper) {
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < rank; k++) {
        transposed[k * width + i] = vectors[i * rank + k];
      }
    }
    math.multiply(vectors, rank, transposed, width, products, n, rank, upper);
  }

  /** Multiplies the vectors by the symmetric matrix that has these numbers in its slots. */
  void apply(float[] numbers, float[] vectors, float[] out) {
    if (sparse) {
      for (int i = 0; i < n; i++) {
        math.sumRows(
            out,
            i * rank,
            rank,
            vectors,
            headOffset,
            slotOfArc,
            numbers,
            firstArc[i],
            firstArc[i + 1]);
      }
      return;
    }
    mirror(numbers);
    math.multiply(numbers, width, vectors, rank, out, n, n, false);
  }

  /** Gives dense numbers to each pair's other order too. */
  void mirror(float[] numbers) {
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        numbers[j * width + i] = numbers[i * width + j];
      }
    }
  }

  /**
   * Adds that matrix times one vector to a sum. Dense numbers must have been through {@link
   * #apply}.
   */
  void addProduct(float[] numbers, double[] vector, double[] sum) {
    float[] single = new float[width];
    for (int i = 0; i < n; i++) {
      single[i] = (float) vector[i];
    }
    for (int i = 0; i < n; i++) {
      if (sparse) {
        for (int arc = firstArc[i]; arc < firstArc[i + 1]; arc++) {
          sum[i] += numbers[slotOfArc[arc]] * vector[headOffset[arc] / rank];
        }
      } else {
        sum[i] += math.dot(numbers, i * width, single, 0, width);
      }
    }
  }

  int rank() {
    return rank;
  }
}
