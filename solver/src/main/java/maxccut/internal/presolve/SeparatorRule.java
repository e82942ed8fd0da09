package maxccut.internal.presolve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a few vertices that lie behind a small separator by edges within the separator. It grows
 * the inner set from one vertex, always by the boundary's vertex that brings the fewest new ones,
 * and gives up at a dozen vertices in all. So it takes constant time.
 *
 * <p>Two separating vertices always work, and three for c = 2. More work only for special weights,
 * as in a clique of equal edges; they are tried if the part is the first vertex's neighborhood.
 */
final class SeparatorRule implements Rule {
  /** The most vertices in a part for 2, 3 and more colors: each has some 3000 colorings to try. */
  private static final int[] MOST_VERTICES = {12, 9, 8};

  private final WorkingGraph graph;
  private final int c;
  private final long grain;

  /** The inner vertices, and then the boundary. */
  private final int[] members;

  /** For each vertex of the boundary, how many of its neighbors are no members. */
  private final int[] outside;

  private int size;
  private int innerSize;

  SeparatorRule(WorkingGraph graph, int c, long grain) {
    this.graph = graph;
    this.c = c;
    this.grain = grain;
    this.members = new int[MOST_VERTICES[Math.min(c - 2, MOST_VERTICES.length - 1)]];
    this.outside = new int[members.length];
  }

  @Override
  public @Nullable PresolveStep find(VertexStar star) {
    if (star.degree() >= members.length) {
      return null;
    }
    members[0] = star.center();
    size = 1;
    innerSize = 0;
    moveInside(0);
    for (boolean untried = false; ; untried = true) {
      int next = -1;
      int fewest = members.length - size + 1;
      for (int i = innerSize; i < size && fewest > 0; i++) {
        next = outside[i] < fewest ? i : next;
        fewest = Math.min(fewest, outside[i]);
      }
      int boundarySize = size - innerSize;
      boolean promising =
          boundarySize <= (c == 2 ? 3 : 2)
              || (size == star.degree() + 1 && boundarySize <= innerSize + 1);
      PresolveStep step = untried && fewest > 0 && promising ? removal() : null;
      if (step != null || next < 0) {
        return step;
      }
      moveInside(next);
    }
  }

  private @Nullable PresolveStep removal() {
    graph.charge(1L << size);
    int[] vertices = new int[size];
    Arrays.setAll(vertices, i -> members[size - 1 - i]);
    return Removal.of(new SmallPart(graph, c, vertices, size - innerSize), c, grain);
  }

  private void moveInside(int position) {
    int v = members[position];
    members[position] = members[innerSize];
    outside[position] = outside[innerSize];
    members[innerSize++] = v;
    for (int neighbor : graph.star(v).neighbors()) {
      int i = 0;
      while (i < size && members[i] != neighbor) {
        i++;
      }
      if (i == size) {
        addToBoundary(neighbor);
      }
    }
  }

  /** Of the inner vertices, only the newest is its neighbor, or it would be a member already. */
  private void addToBoundary(int v) {
    int own = graph.degree(v) - 1;
    for (int i = innerSize; i < size; i++) {
      if (graph.weight(v, members[i]) != 0) {
        own--;
        outside[i]--;
      }
    }
    members[size] = v;
    outside[size++] = own;
  }
}
