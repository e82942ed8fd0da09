/**
 * The semidefinite relaxation with hypermetric inequalities on all pairs, in single precision. Uses
 * {@code relax} and {@code proof}.
 */
package maxccut.bound.internal.dense;
