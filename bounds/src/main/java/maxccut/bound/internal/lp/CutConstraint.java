package maxccut.bound.internal.lp;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import maxccut.checker.internal.proof.Cycle;
import maxccut.checker.internal.proof.Hypermetric;
import org.jspecify.annotations.Nullable;

/**
 * A cycle or clique inequality: in every coloring, the coefficients of the cut pairs add up to at
 * most the cap. Immutable.
 */
final class CutConstraint {
  final boolean isCycle;
  final int[] pairs;
  final int[] coefficients;
  final int cap;

  /** Equal for equal constraints, and otherwise hardly ever. */
  final long fingerprint;

  private final int[] vertices;

  /** Of a cycle, the sign of the step that leaves each vertex. Of a clique, each one's factor. */
  private final int[] signs;

  private CutConstraint(
      boolean isCycle, int[] vertices, int[] signs, int[] pairs, int[] coefficients, int cap) {
    this.isCycle = isCycle;
    this.vertices = vertices;
    this.signs = signs;
    this.pairs = pairs;
    this.coefficients = coefficients;
    this.cap = cap;
    long hash = 0;
    for (int i = 0; i < pairs.length; i++) {
      long mixed = (((long) pairs[i] << 32) + coefficients[i]) * 0x9E3779B97F4A7C15L;
      hash += (mixed ^ (mixed >>> 29)) * (mixed | 1);
    }
    fingerprint = hash;
  }

  /** Pair i leads from vertex i to the next. The signs, 1 or -1, must make the cycle frustrated. */
  static CutConstraint cycle(int[] vertices, int[] pairs, int[] signs) {
    return new CutConstraint(
        true, vertices, signs, pairs, signs, plusSteps(signs, 0, signs.length) - 1);
  }

  /** A hypermetric inequality on vertices of which every two have a pair. */
  static CutConstraint clique(PairGraph graph, int c, int[] vertices, int[] factors) {
    int[] pairs = new int[vertices.length * (vertices.length - 1) / 2];
    int[] coefficients = new int[pairs.length];
    int sum = 0;
    int at = 0;
    for (int i = 0; i < vertices.length; i++) {
      sum += factors[i];
      for (int j = 0; j < i; j++) {
        pairs[at] = graph.between(vertices[i], vertices[j]);
        coefficients[at++] = factors[i] * factors[j];
      }
    }
    return new CutConstraint(false, vertices, factors, pairs, coefficients, cliqueCap(sum, c));
  }

  /** Returns the cap of a clique whose factors have this sum. */
  static int cliqueCap(int sum, int c) {
    long r = Math.abs(sum) % c;
    return (int) (((c - 1L) * sum * sum - r * (c - r)) / (2L * c));
  }

  /**
   * Returns what is left of this once a vertex has joined another, or null if that says nothing.
   *
   * @param graph the pairs after the join
   */
  @Nullable CutConstraint joined(PairGraph graph, int c, int kept, int gone, boolean opposite) {
    int goneAt = indexOf(gone);
    if (goneAt < 0) {
      return this;
    }
    int keptAt = indexOf(kept);
    int[] newVertices = vertices.clone();
    int[] newSigns = signs.clone();
    newVertices[goneAt] = kept;
    newSigns[goneAt] *= opposite ? -1 : 1;
    if (!isCycle) {
      return mergedClique(graph, c, newVertices, newSigns, keptAt, goneAt);
    }
    int length = vertices.length;
    newSigns[(goneAt + length - 1) % length] *= opposite ? -1 : 1;
    if (keptAt < 0) {
      return partOfCycle(graph, newVertices, newSigns, 0, length);
    }
    // The walk now falls into two cycles, of which just one is frustrated.
    int from = Math.min(keptAt, goneAt);
    int to = Math.max(keptAt, goneAt);
    return plusSteps(newSigns, from, to) % 2 == 1
        ? partOfCycle(graph, newVertices, newSigns, from, to - from)
        : partOfCycle(graph, newVertices, newSigns, to, length - (to - from));
  }

  private static @Nullable CutConstraint partOfCycle(
      PairGraph graph, int[] walk, int[] walkSigns, int from, int length) {
    if (length < 3) {
      return null;
    }
    int[] vertices = new int[length];
    int[] signs = new int[length];
    int[] pairs = new int[length];
    for (int i = 0; i < length; i++) {
      vertices[i] = walk[(from + i) % walk.length];
      signs[i] = walkSigns[(from + i) % walk.length];
      pairs[i] = graph.between(vertices[i], walk[(from + i + 1) % walk.length]);
    }
    return cycle(vertices, pairs, signs);
  }

  private static @Nullable CutConstraint mergedClique(
      PairGraph graph, int c, int[] vertices, int[] factors, int keptAt, int goneAt) {
    if (keptAt >= 0) {
      factors[keptAt] += factors[goneAt];
      factors[goneAt] = 0;
    }
    int size = 0;
    for (int i = 0; i < vertices.length; i++) {
      if (factors[i] != 0) {
        vertices[size] = vertices[i];
        factors[size++] = factors[i];
      }
    }
    return size < 3
        ? null
        : clique(graph, c, Arrays.copyOf(vertices, size), Arrays.copyOf(factors, size));
  }

  Cycle toCycle(long amount, IntUnaryOperator number) {
    char[] text = new char[signs.length];
    for (int i = 0; i < text.length; i++) {
      text[i] = signs[i] > 0 ? '+' : '-';
    }
    return new Cycle(amount, renumbered(number), new String(text));
  }

  Hypermetric toHypermetric(long amount, IntUnaryOperator number) {
    return new Hypermetric(amount, renumbered(number), signs);
  }

  private int[] renumbered(IntUnaryOperator number) {
    int[] numbers = new int[vertices.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number.applyAsInt(vertices[i]);
    }
    return numbers;
  }

  private int indexOf(int vertex) {
    int at = vertices.length - 1;
    while (at >= 0 && vertices[at] != vertex) {
      at--;
    }
    return at;
  }

  private static int plusSteps(int[] signs, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += signs[i] > 0 ? 1 : 0;
    }
    return count;
  }
}
