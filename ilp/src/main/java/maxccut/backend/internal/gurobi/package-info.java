/** Gurobi, behind a seam that tests can replace. Uses {@code backend.internal}. */
@NullMarked
package maxccut.backend.internal.gurobi;

import org.jspecify.annotations.NullMarked;
