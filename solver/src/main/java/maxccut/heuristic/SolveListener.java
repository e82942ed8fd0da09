package maxccut.heuristic;

/** Follows a heuristic. Calls may come from any thread, but one at a time. */
@FunctionalInterface
public interface SolveListener {
  /** Ignores everything. */
  SolveListener NONE = value -> {};

  /** Reports a new best value. */
  void improved(long value);
}
