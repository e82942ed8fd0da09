/** One reader for each format that has a name. Uses {@code text} and {@code edges}. */
@NullMarked
package maxccut.io.internal.formats;

import org.jspecify.annotations.NullMarked;
