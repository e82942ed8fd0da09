package maxccut.report.data;

/** The answer to a question about an instance, which unfinished runs may leave open. */
public enum Truth {
  YES,
  NO,
  UNKNOWN;

  /** For a fact that stays true once seen, and is false only if the evidence is complete. */
  static Truth of(boolean seen, boolean complete) {
    if (seen) {
      return YES;
    }
    return complete ? NO : UNKNOWN;
  }

  /** For a fact that can change either way until the evidence is complete. */
  public static Truth once(boolean complete, boolean holds) {
    return of(complete && holds, complete);
  }

  public Truth not() {
    return of(this == NO, this != UNKNOWN);
  }

  public Truth and(Truth other) {
    return of(this == NO || other == NO, this != UNKNOWN && other != UNKNOWN).not();
  }
}
