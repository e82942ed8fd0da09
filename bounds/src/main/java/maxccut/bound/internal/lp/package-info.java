/**
 * The linear program of a node in a branch-and-cut tree: cycle and clique inequalities that survive
 * the joining of vertices. Uses {@code relax}.
 */
@NullMarked
package maxccut.bound.internal.lp;

import org.jspecify.annotations.NullMarked;
