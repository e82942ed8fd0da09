package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import maxccut.graph.WeightedGraph;

/**
 * The vectors and inequalities of a relaxation, for it or a child to go on from. Nobody changes
 * one.
 */
public final class WarmStart {

  final int rank;

  /** The typical length of a row of the root's weights. Multipliers count in this unit. */
  final double scale;

  final float[] vectors;
  final List<SignedSet> sets;

  WarmStart(int rank, double scale, float[] vectors, List<SignedSet> sets) {
    this.rank = rank;
    this.scale = scale;
    this.vectors = vectors;
    this.sets = sets;
  }

  /** Returns random vectors, and no inequalities. */
  public static WarmStart random(WeightedGraph graph, int c, SplittableRandom random) {
    int n = graph.vertexCount();
    double scale =
        Math.max(1, Math.sqrt(Arrays.stream(Relaxation.squaredRows(graph)).average().orElse(1)));
    int rank =
        n > MOST_ALWAYS_DENSE
            ? LARGE_RANK
            : c > 2
                ? Math.min(RANK_WITH_MORE_COLORS, FloatMath.padded(n))
                : Math.min(RANK, FloatMath.padded((int) (n * RANK_PER_VERTEX) + 1));
    float[] vectors = new float[n * rank];
    for (int i = 0; i < vectors.length; i++) {
      vectors[i] = (float) random.nextGaussian();
    }
    SphereDescent.normalize(vectors, n, rank);
    return new WarmStart(rank, scale, vectors, List.of());
  }

  /**
   * Returns this after vertex {@code gone} has joined the smaller {@code kept}, or its opposite.
   */
  public WarmStart contracted(int kept, int gone, boolean opposite) {
    float[] fewer = new float[vectors.length - rank];
    System.arraycopy(vectors, 0, fewer, 0, gone * rank);
    System.arraycopy(vectors, (gone + 1) * rank, fewer, gone * rank, fewer.length - gone * rank);
    for (int k = 0; k < rank; k++) {
      // Unequal shares keep the sum from vanishing.
      fewer[kept * rank + k] += (opposite ? -0.9f : 0.9f) * vectors[gone * rank + k];
    }
    SphereDescent.normalize(fewer, fewer.length / rank, rank);
    return new WarmStart(
        rank,
        scale,
        fewer,
        merged(
            sets.stream()
                .map(set -> set.contracted(kept, gone, opposite))
                .filter(Objects::nonNull)));
  }

  /** Returns this with a pair that must differ. */
  public WarmStart apart(int i, int j) {
    return new WarmStart(
        rank,
        scale,
        vectors,
        merged(
            Stream.concat(
                Stream.of(new SignedSet(new int[] {2 * i, 2 * j}, true)), sets.stream())));
  }

  /** Makes one of equal inequalities, an equation if any is. */
  private static List<SignedSet> merged(Stream<SignedSet> sets) {
    Map<Long, SignedSet> merged = new LinkedHashMap<>();
    sets.forEach(
        set ->
            merged.merge(
                set.fingerprint,
                set,
                (one, other) -> {
                  SignedSet both =
                      new SignedSet(one.members.clone(), one.equation || other.equation);
                  both.multiplier = one.multiplier + other.multiplier;
                  both.mean = one.mean + other.mean;
                  return both;
                }));
    return List.copyOf(merged.values());
  }
}
