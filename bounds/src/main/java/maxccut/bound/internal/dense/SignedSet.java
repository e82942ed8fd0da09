package maxccut.bound.internal.dense;

import static maxccut.bound.internal.dense.DenseTuning.*;

import java.util.Arrays;
import maxccut.checker.internal.proof.Hypermetric;
import maxccut.internal.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A hypermetric inequality with small coefficients, and its multipliers. For unit vectors with
 * inner products X it says that the sum of b(i)·b(j)·X(i, j) over its pairs is at least {@link
 * #least}.
 */
final class SignedSet {
  /**
   * Ascending. Each is twice a vertex, plus 1 if its sign is −1. The first has +1. A vertex with a
   * larger coefficient stands as often.
   */
  final int[] members;

  /** Whether it is a pair that must differ, and so holds with equality. */
  final boolean equation;

  final long fingerprint;

  /** The same for sets with as many pairs of like and of unlike signs. */
  final int shape;

  double multiplier;

  /** By how much the last round changed the multiplier. */
  double change;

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

  double leastSquare(int c) {
    int sum = 0;
    for (int member : members) {
      sum += sign(member);
    }
    return leastSquare(sum, c);
  }

  double least(int c) {
    int squares = 0;
    for (int i = 0, times = 0; i < members.length; i++) {
      times = i > 0 && members[i] == members[i - 1] ? times + 1 : 0;
      squares += 2 * times + 1;
    }
    return (leastSquare(c) - squares) / 2;
  }

  @Nullable SignedSet contracted(int kept, int gone, boolean opposite) {
    IntList moved = new IntList();
    int coefficient = 0;
    for (int member : members) {
      int vertex = member >> 1;
      if (vertex == kept || vertex == gone) {
        coefficient += vertex == gone && opposite ? -sign(member) : sign(member);
      } else {
        moved.add(vertex > gone ? member - 2 : member);
      }
    }
    for (int i = 0; i < Math.abs(coefficient); i++) {
      moved.add(2 * kept + (coefficient < 0 ? 1 : 0));
    }
    if (moved.size() < 2 || Math.abs(coefficient) > MOST_COEFFICIENT) {
      return null;
    }
    SignedSet set = new SignedSet(moved.toArray(), equation);
    return set.members[0] == set.members[set.members.length - 1]
        ? null
        : set.withMultipliersOf(this);
  }

  SignedSet withMultipliersOf(SignedSet other) {
    multiplier = other.multiplier;
    mean = other.mean;
    return this;
  }

  Hypermetric toPiece(long amount) {
    int[] vertices = new int[members.length];
    int[] coefficients = new int[members.length];
    int count = 0;
    for (int i = 0; i < members.length; i++) {
      count += i > 0 && members[i] == members[i - 1] ? 0 : 1;
      vertices[count - 1] = members[i] >> 1;
      coefficients[count - 1] += sign(members[i]);
    }
    return new Hypermetric(
        amount, Arrays.copyOf(vertices, count), Arrays.copyOf(coefficients, count));
  }
}
