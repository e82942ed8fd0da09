/**
 * From bytes to lines, fields, numbers and the literals of JSON and Python. Uses no other part of
 * {@code io.internal}.
 */
package maxccut.io.internal.text;
