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

  private int size;
  private int innerSize;

  SeparatorRule(WorkingGraph graph, int c, long grain) {
    this.graph = graph;
    this.c = c;
    this.grain = grain;
    this.members = new int[MOST_VERTICES[Math.min(c - 2, MOST_VERTICES.length - 1)]];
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
        int outside = neighborsOutside(members[i], fewest);
        next = outside < fewest ? i : next;
        fewest = Math.min(fewest, outside);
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

  /** Returns how many neighbors are not yet members, or any number from {@code enough} up. */
  private int neighborsOutside(int v, int enough) {
    int outside = graph.degree(v);
    if (outside - (size - 1) >= enough) {
      return enough;
    }
    for (int i = 0; i < size; i++) {
      outside -= graph.weight(v, members[i]) != 0 ? 1 : 0;
    }
    return outside;
  }

  private void moveInside(int position) {
    int v = members[position];
    members[position] = members[innerSize];
    members[innerSize++] = v;
    for (int neighbor : graph.star(v).neighbors()) {
      int i = 0;
      while (i < size && members[i] != neighbor) {
        i++;
      }
      if (i == size) {
        members[size++] = neighbor;
      }
    }
  }
}
