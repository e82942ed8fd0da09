package maxccut.internal.presolve;

import org.jspecify.annotations.Nullable;

/**
 * Ties two vertices to the same color, or for c = 2 to opposite ones. Any coloring that breaks the
 * tie can be mended at no loss, by recoloring one of the two. The one with fewer edges goes, and
 * the other gets them.
 */
public final class Merging extends PresolveStep {
  private static final int[] NO_CASES = {};

  private final int gone;
  private final int kept;
  private final boolean opposite;
  private final int[] cases;

  /** The one to recolor, if that loses nothing. */
  private final int first;

  /** Its edges; null if recoloring it never loses. */
  private final @Nullable VertexStar atFirst;

  private Merging(
      WorkingGraph graph,
      int u,
      int v,
      boolean opposite,
      int[] cases,
      @Nullable VertexStar atFirst) {
    this.gone = graph.degree(u) <= graph.degree(v) ? u : v;
    this.kept = u + v - gone;
    this.opposite = opposite;
    this.cases = cases;
    this.first = u;
    this.atFirst = atFirst;
  }

  /** For a vertex u that can always follow v. */
  static Merging following(WorkingGraph graph, int u, int v, boolean opposite) {
    return new Merging(graph, u, v, opposite, NO_CASES, null);
  }

  /** For two vertices of which one can follow the other, depending on the colors of the cases. */
  static Merging byCases(WorkingGraph graph, VertexStar u, int v, boolean opposite, int[] cases) {
    return new Merging(graph, u.center(), v, opposite, cases, u);
  }

  public int gone() {
    return gone;
  }

  public int kept() {
    return kept;
  }

  public boolean opposite() {
    return opposite;
  }

  /** Returns the common neighbors whose colors decide which of the two is recolored. */
  public int[] cases() {
    return cases.clone();
  }

  @Override
  long apply(WorkingGraph graph) {
    VertexStar star = graph.star(gone);
    long constant = 0;
    for (int i = 0; i < star.degree(); i++) {
      int neighbor = star.neighbors()[i];
      long weight = star.weights()[i];
      graph.add(gone, neighbor, -weight);
      // An edge at the opposite vertex is cut just if it would not be at the kept one.
      constant += opposite ? weight : 0;
      if (neighbor != kept) {
        graph.add(kept, neighbor, opposite ? -weight : weight);
      }
    }
    return constant;
  }

  @Override
  void lift(int[] colors, long[] zeroByColor) {
    colors[gone] = tiedTo(colors[kept]);
  }

  @Override
  void project(int[] colors) {
    int second = gone + kept - first;
    int wanted = tiedTo(colors[second]);
    if (atFirst == null
        || atFirst.conflict(colors, wanted) <= atFirst.conflict(colors, colors[first])) {
      colors[first] = wanted;
    } else {
      colors[second] = tiedTo(colors[first]);
    }
  }

  private int tiedTo(int color) {
    return opposite ? 1 - color : color;
  }
}
