package maxccut.service;

import maxccut.graph.WeightedGraph;

/**
 * The plain Max c-Cut problem that stands for a {@link CutProblem}, and that its certificates speak
 * of.
 *
 * @param graph the graph, with whole weights
 * @param colors c
 * @param decimals the power of ten by which the user's units were multiplied
 */
public record CutGraph(WeightedGraph graph, int colors, int decimals) {}
