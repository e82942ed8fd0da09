/**
 * Steps that lose nothing: reductions, optimal recoloring of regions, and crossover. Uses no other
 * heuristic.
 */
package maxccut.heuristic.internal.exact;
