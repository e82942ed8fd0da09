/** Exact search of k-flip neighborhoods, and hill climbing over them. */
@NullMarked
package maxccut.kflip;

import org.jspecify.annotations.NullMarked;
