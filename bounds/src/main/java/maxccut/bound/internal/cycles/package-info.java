/** The linear relaxation by frustrated cycles and cliques. Uses {@code relax}. */
@NullMarked
package maxccut.bound.internal.cycles;

import org.jspecify.annotations.NullMarked;
