/**
 * What the steps of one solver run share: budget, best coloring and threads. Uses none of the
 * steps.
 */
package maxccut.heuristic.internal;
