/** Solves the integer linear program with Gurobi or SCIP. */
@NullMarked
package maxccut.backend;

import org.jspecify.annotations.NullMarked;
