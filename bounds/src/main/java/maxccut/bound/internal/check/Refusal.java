package maxccut.bound.internal.check;

/** Ends a check: the certificate proves nothing, for the reason in the message. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason);
  }

  public static void unless(boolean condition, String reason) throws Refusal {
    if (!condition) {
      throw new Refusal(reason);
    }
  }
}
