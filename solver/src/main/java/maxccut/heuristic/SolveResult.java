package maxccut.heuristic;

import maxccut.graph.Coloring;
import maxccut.search.StopReason;

/**
 * What a heuristic found.
 *
 * @param coloring the best coloring
 * @param value its value
 * @param certifiedRadius the largest k for which it is proved that no k-flip improves it; 0 if
 *     there was no such proof, and the number of vertices if it is optimal
 * @param stopReason why the search ended
 * @param seconds how long it took
 */
public record SolveResult(
    Coloring coloring, long value, int certifiedRadius, StopReason stopReason, double seconds) {}
