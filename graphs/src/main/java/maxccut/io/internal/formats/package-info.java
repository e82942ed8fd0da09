/** One reader for each format that has a name. Uses {@code text} and {@code edges}. */
package maxccut.io.internal.formats;
