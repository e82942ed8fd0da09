package maxccut.bound;

import maxccut.graph.Coloring;
import maxccut.search.StopReason;

/**
 * What {@link Prover} found.
 *
 * @param coloring the best coloring
 * @param value its value
 * @param upperBound no coloring is worth more; the checker has accepted the proof
 * @param nodes the size of the proof's tree, in which all blocks share one root
 * @param stopReason {@code OPTIMAL} if value and bound meet, {@code GAP_REACHED} if they are as
 *     close as was asked, and else why the deadline expired
 * @param seconds the time taken, checking included
 */
public record ProveResult(
    Coloring coloring,
    long value,
    long upperBound,
    long nodes,
    StopReason stopReason,
    double seconds) {}
