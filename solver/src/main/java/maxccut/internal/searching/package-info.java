/**
 * What all searches share: a coloring with its gains, threads, and a count of work. Not API. Uses
 * only {@code graph}.
 */
@NullMarked
package maxccut.internal.searching;

import org.jspecify.annotations.NullMarked;
