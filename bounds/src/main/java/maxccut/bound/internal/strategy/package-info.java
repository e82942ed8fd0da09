/** Which bounds and searches run on a graph, in what order, and for how long. */
@NullMarked
package maxccut.bound.internal.strategy;

import org.jspecify.annotations.NullMarked;
