package maxccut.internal.presolve;

/** The edges that a vertex had at some time, in no particular order. */
@SuppressWarnings("ArrayRecordComponent")
record VertexStar(int center, int[] neighbors, long[] weights) {
  int degree() {
    return neighbors.length;
  }

  /** Returns the weight that stays uncut if the center takes a color. */
  long conflict(int[] colors, int color) {
    long sum = 0;
    for (int i = 0; i < neighbors.length; i++) {
      sum += colors[neighbors[i]] == color ? weights[i] : 0;
    }
    return sum;
  }

  /** Returns a color of least conflict, in time that does not depend on c. */
  int bestColor(int[] colors, long[] zeroByColor) {
    long[] conflict = zeroByColor;
    for (int i = 0; i < neighbors.length; i++) {
      conflict[colors[neighbors[i]]] += weights[i];
    }
    // Of the colors up to the degree, one is unused; a better one must be some neighbor's.
    int best = 0;
    for (int color = 1; color < conflict.length && color <= neighbors.length; color++) {
      best = conflict[color] < conflict[best] ? color : best;
    }
    for (int neighbor : neighbors) {
      best = conflict[colors[neighbor]] < conflict[best] ? colors[neighbor] : best;
    }
    for (int neighbor : neighbors) {
      conflict[colors[neighbor]] = 0;
    }
    return best;
  }
}
