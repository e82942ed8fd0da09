/** Joins what a command asks for with what its folder holds. Uses {@code store}. */
@NullMarked
package maxccut.run.plan;

import org.jspecify.annotations.NullMarked;
