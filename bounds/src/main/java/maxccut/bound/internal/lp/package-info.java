/**
 * The linear program of a node in a branch-and-cut tree: cycle and clique inequalities that survive
 * the joining of vertices. Uses {@code relax}.
 */
package maxccut.bound.internal.lp;
