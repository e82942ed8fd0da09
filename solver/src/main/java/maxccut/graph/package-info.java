/** Weighted graphs and their colorings. */
@NullMarked
package maxccut.graph;

import org.jspecify.annotations.NullMarked;
