package maxccut.checker.internal.check;

/**
 * Arithmetic on integers of which only the last few bits are kept, several to a {@code long}. That
 * is enough to tell the larger of two, if they are known to be close.
 *
 * <p>A word has lanes of b = 8, 16, 32 or 64 bits. A lane holds a number modulo 2^(b − 1), and its
 * top bit is 0, so that no carry reaches the next lane. If |x − y| &lt; 2^(b − 2), then x &lt; y
 * just if bit b − 2 of x − y is set.
 */
final class PackedResidues {
  private final int bits;
  private final int log2Lanes;
  private final long residueMask;

  /** The top bit of each lane. */
  private final long tops;

  /**
   * Takes the narrowest lanes that can compare numbers so far apart.
   *
   * @throws ArithmeticException if that is 2^62 or more
   */
  PackedResidues(long largestDifference) {
    int needed = Long.SIZE - Long.numberOfLeadingZeros(largestDifference) + 2;
    if (needed > Long.SIZE) {
      throw new ArithmeticException("overflow");
    }
    log2Lanes = needed <= 8 ? 3 : needed <= 16 ? 2 : needed <= 32 ? 1 : 0;
    bits = Long.SIZE >> log2Lanes;
    residueMask = (1L << (bits - 1)) - 1;
    long all = 0;
    for (int top = bits - 1; top < Long.SIZE; top += bits) {
      all |= 1L << top;
    }
    tops = all;
  }

  int bits() {
    return bits;
  }

  long[] zeros(int count) {
    return new long[((count - 1) >> log2Lanes) + 1];
  }

  /** A shift counts modulo 64, so {@code index * bits} finds the lane within the word. */
  long get(long[] words, int index) {
    return words[index >> log2Lanes] >>> (index * bits) & residueMask;
  }

  /** Fills a lane that is still 0. */
  void put(long[] words, int index, long number) {
    words[index >> log2Lanes] |= (number & residueMask) << (index * bits);
  }

  /** Returns the number nearest to 0 that has the same residue. */
  long nearestToZero(long number) {
    int unused = Long.SIZE - (bits - 1);
    return number << unused >> unused;
  }

  /** Adds lane by lane. */
  void add(long[] x, long[] y, long[] sum) {
    long residues = ~tops;
    for (int i = 0; i < sum.length; i++) {
      sum[i] = (x[i] + y[i]) & residues;
    }
  }

  /** Takes the larger, lane by lane. */
  void max(long[] x, long[] y, long[] larger) {
    long borrowed = tops;
    long signs = tops >>> 1;
    int signBit = bits - 2;
    for (int i = 0; i < larger.length; i++) {
      long less = ((x[i] | borrowed) - y[i]) & signs;
      long lanesWhereLess = (less + less) - (less >>> signBit);
      larger[i] = x[i] ^ ((x[i] ^ y[i]) & lanesWhereLess);
    }
  }
}
