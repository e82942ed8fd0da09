/**
 * The wide dynamic program: orders in which the checker can solve a whole graph as one patch, and
 * the optimal coloring from its tables. Uses {@code relax}, {@code patches} and the checker.
 */
package maxccut.bound.internal.wide;
