package maxccut.checker.internal.proof;

/**
 * One item of a certificate. Either all are {@link TreeEntry}s for the graph itself, or they change
 * a <em>working graph</em>, whose weights count in halves, cut blocks out of it, and give each
 * block a tree. Vertices and blocks count from 0.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface ProofEntry
    permits TreeEntry,
        ProofEntry.Reduce,
        ProofEntry.Dominate,
        ProofEntry.SplitOff,
        ProofEntry.CutOut,
        ProofEntry.InBlock {

  /**
   * Subtracts weights, no cut of which exceeds the cap.
   *
   * @param ends two vertices for each weight
   */
  record Reduce(int[] ends, long[] weights, long cap) implements ProofEntry {}

  /**
   * Ties a vertex to the color of another, or to the opposite one, and hands its edges to that.
   *
   * @param cases vertices whose colors decide which of the two can follow the other
   */
  record Dominate(int gone, int kept, boolean opposite, int[] cases) implements ProofEntry {}

  /** Moves the edges between a vertex and some neighbors to a new vertex. */
  record SplitOff(int vertex, int[] neighbors) implements ProofEntry {}

  /** Makes the next block of the edges at some vertices, with their weights divided by the unit. */
  record CutOut(int[] vertices, long unit) implements ProofEntry {}

  /** Belongs to the tree of a block. */
  record InBlock(int block, TreeEntry entry) implements ProofEntry {}
}
