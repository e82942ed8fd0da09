/**
 * What all searches share: a coloring with its gains, threads, and a count of work. Not API. Uses
 * only {@code graph}.
 */
package maxccut.internal.searching;
