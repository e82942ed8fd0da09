package maxccut.internal.presolve;

/**
 * Gives a block its own copy of the cut vertex by which it hangs on the rest. Swapping two colors
 * within the block makes copy and original agree again.
 */
public final class Splitting extends PresolveStep {
  private final int vertex;
  private final int[] neighbors;
  private final int[] side;
  private final int copy;

  /**
   * @param side the block's other vertices
   * @param neighbors those of them that are neighbors of the vertex
   */
  Splitting(int vertex, int[] neighbors, int[] side, int copy) {
    this.vertex = vertex;
    this.neighbors = neighbors;
    this.side = side;
    this.copy = copy;
  }

  public int vertex() {
    return vertex;
  }

  /** Returns the neighbors whose edges move to the copy. */
  public int[] neighbors() {
    return neighbors.clone();
  }

  @Override
  long apply(WorkingGraph graph) {
    graph.addVertex();
    for (int neighbor : neighbors) {
      long weight = graph.weight(vertex, neighbor);
      graph.add(vertex, neighbor, -weight);
      graph.add(copy, neighbor, weight);
    }
    return 0;
  }

  @Override
  void lift(int[] colors, long[] zeroByColor) {
    int has = colors[copy];
    int needs = colors[vertex];
    for (int v : side) {
      colors[v] = colors[v] == has ? needs : colors[v] == needs ? has : colors[v];
    }
  }

  @Override
  void project(int[] colors) {
    colors[copy] = colors[vertex];
  }
}
