package maxccut.bound;

/** Follows {@link Prover}. Calls may come from any thread, but one at a time. */
@FunctionalInterface
public interface ProveListener {
  /** Ignores everything. */
  ProveListener NONE = (value, upperBound) -> {};

  /** Reports that the best value has risen, or the proved bound has fallen. */
  void narrowed(long value, long upperBound);
}
