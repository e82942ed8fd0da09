/** The immutable weighted graph in flat arrays, and colorings. Uses no other package. */
@NullMarked
package maxccut.graph;

import org.jspecify.annotations.NullMarked;
