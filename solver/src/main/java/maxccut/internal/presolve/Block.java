package maxccut.internal.presolve;

import maxccut.graph.WeightedGraph;

/**
 * A connected piece of what presolve leaves, which can be colored without regard to the others.
 *
 * @param graph has at least one edge
 * @param unit what a weight of 1 in this graph stands for, in halves of the given graph's weights
 * @param vertices for each of its vertices the number in the steps, in rising order
 */
@SuppressWarnings("ArrayRecordComponent")
public record Block(WeightedGraph graph, long unit, int[] vertices) {}
