package maxccut.internal.presolve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Removes a vertex with at most three edges: a leaf leaves nothing, a vertex on a path one edge,
 * and for c = 2 a vertex with three edges a triangle. Takes constant time.
 */
record LowDegreeRule(WorkingGraph graph, int c, long grain) implements Rule {
  private static final int MOST_EDGES = 3;

  @Override
  public @Nullable PresolveStep find(VertexStar star) {
    int degree = star.degree();
    if (degree > (c == 2 ? MOST_EDGES : MOST_EDGES - 1)) {
      return null;
    }
    int[] vertices = Arrays.copyOf(star.neighbors(), degree + 1);
    vertices[degree] = star.center();
    return Removal.of(new SmallPart(graph, c, vertices, degree), c, grain);
  }
}
