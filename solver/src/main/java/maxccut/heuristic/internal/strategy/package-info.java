/** Divides the solver's budget among {@code replica}, {@code anneal} and {@code exact}. */
package maxccut.heuristic.internal.strategy;
