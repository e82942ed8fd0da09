/** The semidefinite relaxation of a large, sparse graph. Uses {@code relax} and {@code cycles}. */
@NullMarked
package maxccut.bound.internal.sdp;

import org.jspecify.annotations.NullMarked;
