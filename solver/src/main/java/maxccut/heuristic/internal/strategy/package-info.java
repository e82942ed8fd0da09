/** Divides the solver's budget between {@code anneal} and {@code exact}. */
@NullMarked
package maxccut.heuristic.internal.strategy;

import org.jspecify.annotations.NullMarked;
