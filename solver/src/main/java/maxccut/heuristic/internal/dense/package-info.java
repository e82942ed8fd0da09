/** A graph as a matrix of weights, and the loops over its rows. */
package maxccut.heuristic.internal.dense;
