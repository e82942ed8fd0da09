/**
 * Bare rows: edge lists, matrices and adjacency lists, and the evidence that tells them apart. Uses
 * {@code text} and {@code edges}.
 */
package maxccut.io.internal.table;
