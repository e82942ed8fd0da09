/**
 * The search for an optimum and its proof: exact cases, and branch and bound. May use every
 * optimizer, the heuristics and the checker.
 */
@NullMarked
package maxccut.bound.internal.tree;

import org.jspecify.annotations.NullMarked;
