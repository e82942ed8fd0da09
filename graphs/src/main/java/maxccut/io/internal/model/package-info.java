/**
 * QUBO and Ising models: their files, and their graphs. Uses the readers of tables and literals.
 */
package maxccut.io.internal.model;
