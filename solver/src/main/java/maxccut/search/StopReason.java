package maxccut.search;

/** Why a search returned. */
public enum StopReason {
  /** No coloring has a higher value. */
  OPTIMAL,
  /** The search did all that it was asked to: its largest k, its radius or its number of steps. */
  COMPLETED,
  /** The time was up. */
  TIME_LIMIT,
  /** Someone called {@link Deadline#cancel()}. */
  INTERRUPTED,
  /** A native solver reached the memory limit that it was given. */
  MEMORY_LIMIT,
  /** The value reached the target that was asked for. */
  TARGET_REACHED,
  /** A proved bound came as close to the value as was asked for. */
  GAP_REACHED
}
