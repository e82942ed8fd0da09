/** CP-SAT and SCIP, which both come with OR-Tools. Uses {@code backend.internal}. */
package maxccut.backend.internal.ortools;
