package maxccut.kflip;

/** The optional parts of {@link Engine#PAPER}. They change its speed, never what it proves. */
public enum SpeedUp {
  /** Skips the supersets of a set whose upper bound is no improvement. */
  UPPER_BOUNDS,
  /** Keeps the sets V_k from one coloring to the next, by the distance lemma. */
  DISTANCE_LEMMA,
  /** Leaves out vertices that lose too much for k - 1 neighbors to make up. */
  BLOCKED_VERTICES,
  /** Drops a vertex's weighted twins of the same color along with it. */
  WEIGHTED_TWINS,
  /** For two and three colors, tries all recolorings of a set in place of the dynamic program. */
  DIRECT_ENUMERATION
}
