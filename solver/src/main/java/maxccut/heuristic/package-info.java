/**
 * Good colorings from scratch: the solver and MOH. Their parts are in {@code heuristic.internal}.
 * Uses {@code graph}, {@code search} and {@code kflip}.
 */
@NullMarked
package maxccut.heuristic;

import org.jspecify.annotations.NullMarked;
