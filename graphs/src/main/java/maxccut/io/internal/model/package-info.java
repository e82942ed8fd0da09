/**
 * QUBO and Ising models: their files, and their graphs. Uses the readers of tables and literals.
 */
@NullMarked
package maxccut.io.internal.model;

import org.jspecify.annotations.NullMarked;
