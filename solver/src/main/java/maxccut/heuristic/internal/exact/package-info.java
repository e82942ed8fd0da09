/**
 * Steps that lose nothing: reductions, optimal recoloring of regions, and crossover. Uses no other
 * heuristic.
 */
@NullMarked
package maxccut.heuristic.internal.exact;

import org.jspecify.annotations.NullMarked;
