/** CP-SAT and SCIP, which both come with OR-Tools. Uses {@code backend.internal}. */
@NullMarked
package maxccut.backend.internal.ortools;

import org.jspecify.annotations.NullMarked;
