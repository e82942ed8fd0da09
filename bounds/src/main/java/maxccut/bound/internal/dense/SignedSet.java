package maxccut.bound.internal.dense;

import java.util.Arrays;
import maxccut.checker.internal.proof.Hypermetric;
import org.jspecify.annotations.Nullable;

/**
 * A hypermetric inequality with coefficients ±1, and its multipliers. For unit vectors with inner
 * products X it says that the sum of b(i)·b(j)·X(i, j) over its pairs is at least {@link #least}.
 */
final class SignedSet {
  /** Ascending. Each is twice a vertex, plus 1 if its coefficient is −1. The first has +1. */
  final int[] members;

  /** Whether it is a pair that must differ, and so holds with equality. */
  final boolean equation;

  final long fingerprint;

  /** The same for sets with as many pairs of like and of unlike signs. */
  final int shape;

  double multiplier;

  /** A running mean of the multiplier, which gives steadier bounds. */
  double mean;

  /** Sorts the members, and turns all signs if the first is negative. */
  SignedSet(int[] members, boolean equation) {
    Arrays.sort(members);
    int turn = members[0] & 1;
    long hash = 0;
    int negative = 0;
    for (int i = 0; i < members.length; i++) {
      members[i] ^= turn;
      negative += members[i] & 1;
      hash = Long.rotateLeft((hash + members[i] + 1) * 0x9E3779B97F4A7C15L, 29);
    }
    this.members = members;
    this.equation = equation;
    this.fingerprint = hash;
    this.shape = members.length * members.length + Math.min(negative, members.length - negative);
  }

  static int sign(int member) {
    return 1 - 2 * (member & 1);
  }

  /**
   * Returns the least squared length of a signed sum of color vectors whose signs add up to this.
   */
  static double leastSquare(int signSum, int c) {
    double r = Math.floorMod(signSum, c);
    return r * (c - r) / (c - 1);
  }

  double least(int c) {
    int sum = 0;
    for (int member : members) {
      sum += sign(member);
    }
    return (leastSquare(sum, c) - members.length) / 2;
  }

  /**
   * Returns this after vertex {@code gone} has joined the smaller {@code kept}, or null if that
   * leaves no inequality of this kind.
   */
  @Nullable SignedSet contracted(int kept, int gone, boolean opposite) {
    int[] moved = members.clone();
    int atKept = -1;
    int atGone = -1;
    for (int i = 0; i < moved.length; i++) {
      int vertex = moved[i] >> 1;
      atKept = vertex == kept ? i : atKept;
      atGone = vertex == gone ? i : atGone;
      moved[i] =
          vertex == gone
              ? 2 * kept + ((moved[i] & 1) ^ (opposite ? 1 : 0))
              : vertex > gone ? moved[i] - 2 : moved[i];
    }
    if (atKept >= 0 && atGone >= 0) {
      if (moved[atKept] == moved[atGone] || moved.length < 4) {
        return null;
      }
      moved = Arrays.stream(moved).filter(member -> member >> 1 != kept).toArray();
    }
    return new SignedSet(moved, equation).withMultipliersOf(this);
  }

  SignedSet withMultipliersOf(SignedSet other) {
    multiplier = other.multiplier;
    mean = other.mean;
    return this;
  }

  Hypermetric toPiece(long amount) {
    int[] vertices = new int[members.length];
    int[] signs = new int[members.length];
    for (int i = 0; i < members.length; i++) {
      vertices[i] = members[i] >> 1;
      signs[i] = sign(members[i]);
    }
    return new Hypermetric(amount, vertices, signs);
  }
}
