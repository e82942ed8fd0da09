package maxccut.backend;

import java.util.Optional;
import java.util.OptionalLong;
import maxccut.graph.Coloring;
import maxccut.search.StopReason;

/**
 * What a solve found.
 *
 * @param coloring the best one known, never worse than the start; empty if there was no start and
 *     the solver found none in time
 * @param value the coloring's value, recomputed in integers
 * @param upperBound no coloring <em>that the model allows</em> is worth more; so under a flip
 *     radius it says nothing about the whole problem
 * @param stopReason {@code OPTIMAL} only if no coloring at all is better; {@code COMPLETED} if the
 *     solver finished, but within a radius or with weights too large for it to be exact
 * @param seconds the time to load and solve the model
 */
public record IlpResult(
    Optional<Coloring> coloring,
    OptionalLong value,
    long upperBound,
    StopReason stopReason,
    double seconds) {

  /** Returns whether the coloring is proved best among those that the model allows. */
  public boolean meetsBound() {
    return value.isPresent() && value.getAsLong() == upperBound;
  }
}
