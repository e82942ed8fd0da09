package maxccut.kflip;

import java.util.List;
import maxccut.graph.Coloring;
import maxccut.search.StopReason;

/**
 * The end of a climb.
 *
 * @param coloring the best coloring
 * @param value its value
 * @param startValue the value of the start
 * @param certifiedRadius the largest k for which {@code coloring} is proved to have no improving
 *     flip of up to k vertices; the number of vertices if it is optimal
 * @param flips the flips made, in order
 * @param stopReason why the search ended
 * @param seconds how long it took
 */
public record ClimbResult(
    Coloring coloring,
    long value,
    long startValue,
    int certifiedRadius,
    List<Flip> flips,
    StopReason stopReason,
    double seconds) {
  /** Copies the list of flips. */
  public ClimbResult {
    flips = List.copyOf(flips);
  }
}
