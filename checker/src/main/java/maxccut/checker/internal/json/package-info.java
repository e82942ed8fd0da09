/** Reads and writes certificates as streams. Uses {@code proof}. */
package maxccut.checker.internal.json;
