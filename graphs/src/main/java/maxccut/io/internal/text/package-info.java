/**
 * From bytes to lines, fields, numbers and the literals of JSON and Python. Uses no other part of
 * {@code io.internal}.
 */
@NullMarked
package maxccut.io.internal.text;

import org.jspecify.annotations.NullMarked;
