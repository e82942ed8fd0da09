/** Generates the G-set from its recipes. Uses {@code graph} and the shared tools. */
@NullMarked
package maxccut.gset;

import org.jspecify.annotations.NullMarked;
