/** Heuristics that find good colorings from scratch. */
@NullMarked
package maxccut.heuristic;

import org.jspecify.annotations.NullMarked;
