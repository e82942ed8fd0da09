/** Finds communities of high modularity, in memory linear in the network. */
package maxccut.heuristic.internal.community;
