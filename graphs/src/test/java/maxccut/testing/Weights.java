package maxccut.testing;

import java.util.Random;

/** The kinds of edge weights that tests draw from. */
public enum Weights {
  UNIT,
  SIGNED,
  GENERAL,
  /** Sums pass 32 bits. */
  HUGE;

  public long draw(Random random) {
    long sign = random.nextBoolean() ? 1 : -1;
    return switch (this) {
      case UNIT -> 1;
      case SIGNED -> sign;
      case GENERAL -> (random.nextInt(3) == 0 ? -1 : 1) * (1L + random.nextInt(20));
      case HUGE -> sign * (1 + random.nextLong(1L << 45));
    };
  }
}
