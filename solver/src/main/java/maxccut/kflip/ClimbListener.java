package maxccut.kflip;

/** Follows a climb. Calls may come from any thread, but one at a time. */
public interface ClimbListener {
  /** Ignores everything. */
  ClimbListener NONE = new ClimbListener() {};

  /** Reports a flip, and the value after it. */
  default void flipped(Flip flip, long value) {}

  /** Reports the share, from 0 to 1, of the start vertices done in the search for this k. */
  default void progressed(int k, double shareOfRoots, long value) {}
}
