/** The tabu search that makes the experiment's starts. Uses no other heuristic. */
@NullMarked
package maxccut.heuristic.internal.moh;

import org.jspecify.annotations.NullMarked;
