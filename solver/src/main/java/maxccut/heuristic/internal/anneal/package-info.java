/** Population annealing, and its scalar and vector kernels. Uses no other heuristic. */
package maxccut.heuristic.internal.anneal;
