package maxccut.kflip;

/** The exact searches for improving flips. Both find a smallest one, not always the same. */
public enum Engine {
  /** Branches on the support that each move of a minimal flip needs from the others. */
  FAST,
  /** The algorithm of Garvardt, Grüttemeier, Komusiewicz and Morawietz, on one thread. */
  PAPER
}
