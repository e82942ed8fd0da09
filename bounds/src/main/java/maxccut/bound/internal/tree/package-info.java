/** Branch and bound, and its two ways to bound a node. May use every optimizer and the checker. */
@NullMarked
package maxccut.bound.internal.tree;

import org.jspecify.annotations.NullMarked;
