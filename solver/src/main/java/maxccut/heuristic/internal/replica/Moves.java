package maxccut.heuristic.internal.replica;

/** How a replica changes. */
public enum Moves {
  /** One vertex at a time. */
  SINGLE,

  /** Also the two ends of an edge at once. It takes arcs, and few colors. */
  PAIRS,

  /** A vertex and those that best make up for its move. It takes a matrix, and two colors. */
  CHAINS
}
