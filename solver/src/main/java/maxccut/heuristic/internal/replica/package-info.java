/**
 * Simulated annealing of one coloring at a time, with stored gains, and the temperatures for it. It
 * is plain scalar code, so it is fast from the start of a JVM.
 */
package maxccut.heuristic.internal.replica;
