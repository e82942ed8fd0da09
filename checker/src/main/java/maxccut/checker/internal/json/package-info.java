/** Reads and writes certificates as streams. Uses {@code proof}. */
@NullMarked
package maxccut.checker.internal.json;

import org.jspecify.annotations.NullMarked;
