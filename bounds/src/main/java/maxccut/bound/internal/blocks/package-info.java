/**
 * Bounds and proofs for a presolved graph: the steps go through the checker, each block goes to its
 * own search, and the blocks' results are added up.
 */
package maxccut.bound.internal.blocks;
