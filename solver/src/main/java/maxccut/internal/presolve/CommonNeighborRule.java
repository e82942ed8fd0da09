package maxccut.internal.presolve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Merges two adjacent vertices if, however their common neighbors are colored, one of the two can
 * follow the other at no loss. This covers twins, and edges that are heavy within their triangles.
 * It looks only at vertices of small degree, and so takes constant time.
 *
 * <p>Let u and v have different colors. A common neighbor has the color of u, that of v, or a third
 * one. In each such case we know what its edges gain when u moves to v and when v moves to u, and
 * count all other edges as lost.
 */
final class CommonNeighborRule implements Rule {
  private static final int MOST_EDGES = 16;

  /** A checker goes through up to 3 to this power cases. */
  private static final int MOST_CASES = 7;

  private final WorkingGraph graph;
  private final int c;
  private final int[] cases = new int[MOST_CASES];
  private final long[] atU = new long[MOST_CASES];
  private final long[] atV = new long[MOST_CASES];
  private int caseCount;

  CommonNeighborRule(WorkingGraph graph, int c) {
    this.graph = graph;
    this.c = c;
  }

  @Override
  public @Nullable PresolveStep find(VertexStar star) {
    for (int i = 0; i < star.degree() && star.degree() <= MOST_EDGES; i++) {
      int v = star.neighbors()[i];
      if (graph.degree(v) <= MOST_EDGES && findCases(star, v)) {
        for (int sign = 1; sign >= (c == 2 ? -1 : 1); sign -= 2) {
          // The worst that each move can gain: the edge between the two, less all others.
          long direct = Math.abs(star.weights()[i]) - sign * star.weights()[i];
          long gainU = direct - graph.absWeight(star.center());
          long gainV = direct - graph.absWeight(v);
          if (oneCanFollow(0, gainU, gainV, sign)) {
            return Merging.byCases(graph, star, v, sign < 0, Arrays.copyOf(cases, caseCount));
          }
        }
      }
    }
    return null;
  }

  private boolean findCases(VertexStar star, int v) {
    caseCount = 0;
    for (int i = 0; i < star.degree() && caseCount < MOST_CASES; i++) {
      atV[caseCount] = graph.weight(v, star.neighbors()[i]);
      atU[caseCount] = star.weights()[i];
      cases[caseCount] = star.neighbors()[i];
      caseCount += atV[caseCount] != 0 ? 1 : 0;
    }
    return caseCount > 0;
  }

  /** The gains count the cases from the i-th on as lost. The sign is −1 for opposite colors. */
  private boolean oneCanFollow(int i, long gainU, long gainV, int sign) {
    graph.charge(1);
    if (gainU >= 0 || gainV >= 0 || i == caseCount) {
      return gainU >= 0 || gainV >= 0;
    }
    long withoutU = gainU + Math.abs(atU[i]);
    long withoutV = gainV + Math.abs(atV[i]);
    return oneCanFollow(i + 1, withoutU + atU[i], withoutV - sign * atV[i], sign)
        && oneCanFollow(i + 1, withoutU - atU[i], withoutV + sign * atV[i], sign)
        && (c == 2 || oneCanFollow(i + 1, withoutU, withoutV, sign));
  }
}
