/**
 * What the steps of one solver run share: budget, best coloring and threads. Uses none of the
 * steps.
 */
@NullMarked
package maxccut.heuristic.internal;

import org.jspecify.annotations.NullMarked;
