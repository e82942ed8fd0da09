/** The semidefinite relaxation of a large, sparse graph. Uses {@code relax} and {@code cycles}. */
package maxccut.bound.internal.sdp;
