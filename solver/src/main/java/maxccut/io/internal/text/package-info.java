/**
 * From bytes to lines, fields and numbers: unpacking, encodings and delimiters. Uses no other part
 * of {@code io.internal}.
 */
@NullMarked
package maxccut.io.internal.text;

import org.jspecify.annotations.NullMarked;
