/** Reads colorings, as we and other tools write them. Uses {@code text} and {@code edges}. */
@NullMarked
package maxccut.io.internal.coloring;

import org.jspecify.annotations.NullMarked;
