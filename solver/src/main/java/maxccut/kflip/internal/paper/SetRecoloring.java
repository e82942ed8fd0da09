package maxccut.kflip.internal.paper;

import maxccut.kflip.internal.FlipSearch.Found;
import org.jspecify.annotations.Nullable;

/** Finds the best new colors for a set of k vertices of a (k-1)-optimal coloring. */
interface SetRecoloring {
  /** Returns the flip, or null if it does not improve or the time ran out. */
  @Nullable Found improve(LocalProblem problem);
}
