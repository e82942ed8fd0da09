package maxccut.io.internal.edges;

/** What a file declares of edges that join the same two vertices. */
public enum Multiplicity {
  /** Nothing. */
  OPEN,
  /** There are none, so an edge that is written again is the same one. */
  SIMPLE,
  /** Each is an edge of its own. */
  MULTI,
  /** Each in one direction is an arc of its own, but an opposite one may be its mirror image. */
  MULTI_DIRECTED,
  /** The edges are the entries of a matrix. */
  MATRIX,
  /** They are one triangle of a symmetric matrix, so each stands for its mirror image too. */
  HALF_MATRIX;

  public static Multiplicity of(boolean multigraph, boolean directed) {
    return !multigraph ? OPEN : directed ? MULTI_DIRECTED : MULTI;
  }
}
