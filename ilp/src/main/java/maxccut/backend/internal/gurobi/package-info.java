/** Gurobi, behind a seam that tests can replace. Uses {@code backend.internal}. */
package maxccut.backend.internal.gurobi;
