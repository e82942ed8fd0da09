package maxccut.heuristic.internal;

import java.util.SplittableRandom;
import maxccut.graph.WeightedGraph;
import maxccut.internal.searching.Crew;

/** What the steps of one solver run share. Only the leading thread draws from {@code random}. */
public record Workspace(
    WeightedGraph graph,
    int colorCount,
    Incumbent incumbent,
    Crew crew,
    int threads,
    SplittableRandom random) {}
