/**
 * The semidefinite relaxation with hypermetric inequalities on all pairs, in single precision. Uses
 * {@code relax} and {@code proof}.
 */
@NullMarked
package maxccut.bound.internal.dense;

import org.jspecify.annotations.NullMarked;
