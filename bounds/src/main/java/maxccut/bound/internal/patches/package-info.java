/**
 * Inequalities on narrow subgraphs: from windows that are solved exactly, and from cores that a
 * clause solver finds. Uses {@code relax}, {@code cycles} and {@code check}.
 */
package maxccut.bound.internal.patches;
