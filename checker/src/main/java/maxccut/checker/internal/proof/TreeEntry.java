package maxccut.checker.internal.proof;

/**
 * What a certificate says of one node of its tree. The root is node 0. The k-th branch, from 1,
 * opens the nodes 2k − 1 and 2k. Entries may come in any order in which each finds its node open.
 */
public sealed interface TreeEntry extends ProofEntry {
  long node();

  /**
   * In the first new node two vertices of the graph have the same color, in the second different
   * ones.
   */
  record Branch(long node, int u, int v) implements TreeEntry {}

  /**
   * Closes a node with pieces for the graph that is left after the first {@code depth} decisions.
   */
  record Leaf(long node, int depth, Pieces pieces) implements TreeEntry {}
}
