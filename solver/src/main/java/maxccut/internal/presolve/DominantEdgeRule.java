package maxccut.internal.presolve;

import org.jspecify.annotations.Nullable;

/**
 * Contracts an edge that weighs at least as much as all others at one of its ends, in absolute
 * terms: that end can always take the color that the edge asks for. A positive edge asks for one
 * color only if c = 2. Takes O(degree).
 */
record DominantEdgeRule(WorkingGraph graph, int c) implements Rule {
  @Override
  public @Nullable PresolveStep find(VertexStar star) {
    long total = graph.absWeight(star.center());
    for (int i = 0; i < star.degree(); i++) {
      long weight = star.weights()[i];
      if (2 * Math.abs(weight) >= total && (weight < 0 || c == 2)) {
        return Merging.following(graph, star.center(), star.neighbors()[i], weight > 0);
      }
    }
    return null;
  }
}
