package maxccut.checker.internal.proof;

import java.util.function.BooleanSupplier;

/** Ends a check: the certificate proves nothing, for the reason in the message. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  /** What stands in the way of a proof. */
  public enum Obstacle {
    /** The certificate breaks a rule of the format. */
    FLAW,
    /** A matrix failed the test for definiteness. */
    INDEFINITE,
    /** The caller's time ran out. The certificate may be valid. */
    TIME,
    /** The Java heap is too small. The certificate may be valid. */
    MEMORY;

    /** Tells whether the certificate is at fault. */
    public boolean isFault() {
      return this == FLAW || this == INDEFINITE;
    }
  }

  private final Obstacle obstacle;

  public Refusal(Obstacle obstacle, String reason) {
    super(reason);
    this.obstacle = obstacle;
  }

  /** Refuses a flaw. */
  public Refusal(String reason) {
    this(Obstacle.FLAW, reason);
  }

  public Obstacle obstacle() {
    return obstacle;
  }

  public static void unless(boolean condition, String reason) throws Refusal {
    if (!condition) {
      throw new Refusal(reason);
    }
  }

  public static void ifTimeIsUp(BooleanSupplier timeIsUp) throws Refusal {
    if (timeIsUp.getAsBoolean()) {
      throw new Refusal(
          Obstacle.TIME, "the check was stopped before its end, so nothing is proved");
    }
  }

  public static Refusal overflow() {
    return new Refusal("the certificate's numbers overflow 64 bits");
  }

  /** Refuses what ran out of memory, although no estimate foresaw it. */
  public static Refusal outOfMemory() {
    return new Refusal(
        Obstacle.MEMORY, "the Java heap is too small to check it; give Java more with -Xmx");
  }
}
