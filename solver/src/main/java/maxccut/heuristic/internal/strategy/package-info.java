/** Divides the solver's budget among {@code replica}, {@code anneal} and {@code exact}. */
@NullMarked
package maxccut.heuristic.internal.strategy;

import org.jspecify.annotations.NullMarked;
