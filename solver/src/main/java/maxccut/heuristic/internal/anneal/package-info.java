/** Population annealing, and its scalar and vector kernels. Uses no other heuristic. */
@NullMarked
package maxccut.heuristic.internal.anneal;

import org.jspecify.annotations.NullMarked;
