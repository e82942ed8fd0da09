/**
 * Solves the ILP with a native solver, and decides what to believe of the answer. Uses {@code
 * model}.
 */
@NullMarked
package maxccut.backend;

import org.jspecify.annotations.NullMarked;
