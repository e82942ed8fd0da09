/**
 * Graphs and models in JSON, and as Python prints them. Uses {@code text}, {@code edges} and {@code
 * table}.
 */
package maxccut.io.internal.literal;
