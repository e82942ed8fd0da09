/**
 * What the optimizers share: scaled weights, inequalities, and the best bound that the checker has
 * accepted. Uses {@code proof} and {@code check}.
 */
package maxccut.bound.internal.relax;
