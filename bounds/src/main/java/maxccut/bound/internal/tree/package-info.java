/** Branch and bound, and its two ways to bound a node. May use every optimizer and the checker. */
package maxccut.bound.internal.tree;
