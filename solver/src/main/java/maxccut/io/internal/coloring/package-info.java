/**
 * Reads colorings, as we and other tools write them. Uses {@code text}, {@code edges} and {@code
 * literal}.
 */
@NullMarked
package maxccut.io.internal.coloring;

import org.jspecify.annotations.NullMarked;
