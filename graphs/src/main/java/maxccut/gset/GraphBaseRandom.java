package maxccut.gset;

/** The subtractive random numbers of Knuth's Stanford GraphBase, which the G-set was drawn from. */
final class GraphBaseRandom {
  private static final int LAG = 55;
  private static final int SHORT_LAG = 24;
  private static final int MASK = Integer.MAX_VALUE;

  /** Indexed from 1. All arithmetic is modulo 2^31. */
  private final int[] state = new int[LAG + 1];

  private int position = LAG - 1;

  GraphBaseRandom(int seed) {
    int rotating = seed & MASK;
    int previous = rotating;
    int current = 1;
    state[LAG] = rotating;
    for (int i = 21; i != 0; i = (i + 21) % LAG) {
      state[i] = current;
      rotating = (rotating >>> 1) | ((rotating & 1) << 30);
      current = (previous - current - rotating) & MASK;
      previous = state[i];
    }
    for (int round = 0; round < 5; round++) {
      refill();
    }
  }

  int next() {
    if (position == 0) {
      refill();
      position = LAG;
    }
    return state[position--];
  }

  /** Returns a uniform number in {@code 0..bound-1}, by rejection. */
  int below(int bound) {
    long limit = (1L << 31) - (1L << 31) % bound;
    int drawn = next();
    while (drawn >= limit) {
      drawn = next();
    }
    return drawn % bound;
  }

  private void refill() {
    for (int i = 1; i <= LAG; i++) {
      state[i] = (state[i] - state[i <= SHORT_LAG ? i + LAG - SHORT_LAG : i - SHORT_LAG]) & MASK;
    }
  }
}
