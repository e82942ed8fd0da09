/** Reads colorings, as we and other tools write them. Uses {@code text} and {@code edges}. */
package maxccut.io.internal.coloring;
