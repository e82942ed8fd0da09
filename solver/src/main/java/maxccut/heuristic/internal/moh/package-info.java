/** The tabu search that makes the experiment's starts. Uses no other heuristic. */
package maxccut.heuristic.internal.moh;
